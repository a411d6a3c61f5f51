package io.ryry.news;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Time zones as dates name them. A name with several meanings has its commonest: CST is American, IST Indian. */
final class ZoneNames {
    private static final String OFFSETS = """
            -11:00 sst
            -10:00 hst hast
            -09:00 akst hdt hadt
            -08:00 pst akdt hnp
            -07:00 mst pdt hnr hap
            -06:00 cst mdt hnc har
            -05:00 est cdt hne hac cot pet
            -04:00 edt ast hae hna clt vet bot
            -03:30 nst
            -03:00 adt haa art brt clst uyt
            -02:30 ndt
            -02:00 brst
            +01:00 cet mez met hec hnec bst west wedt wesz wat seč
            +02:00 cest cedt mesz mest mezt haec eet oez sast cat selč
            +03:00 eest eedt oesz msk мск eat trt idt
            +03:30 irst
            +04:00 gst msd
            +04:30 aft
            +05:00 pkt uzt
            +05:30 ist slst
            +05:45 npt
            +06:30 mmt
            +07:00 ict wib
            +08:00 hkt sgt myt pht awst wita
            +09:00 jst kst wit
            +09:30 acst
            +10:00 aest chst pgt
            +10:30 acdt
            +11:00 aedt
            +12:00 nzst fjt
            +13:00 nzdt
            """;
    private static final Map<String, String> IDS = new HashMap<>(Map.of(
            "et", "America/New_York", "ct", "America/Chicago", "mt", "America/Denver", "pt", "America/Los_Angeles"));

    static {
        OFFSETS.lines().map(line -> line.split(" ", -1)).forEach(names -> {
            for (int i = 1; i < names.length; i++) {
                IDS.put(names[i], names[0]);
            }
        });
        ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/"))
                .forEach(id -> IDS.put(id.toLowerCase(Locale.ROOT), id));
    }

    private ZoneNames() {}

    /** The name is in small letters. One that is unknown stands for UTC. */
    static ZoneId of(String name) {
        String id = IDS.get(name);
        return id == null ? ZoneOffset.UTC : ZoneId.of(id);
    }
}
