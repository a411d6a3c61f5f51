package io.ryry.input;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The letters beyond ASCII that a language writes, and the code pages in which people save it.
 *
 * @param languages ISO 639-1 codes
 * @param letters in lower case; for an alphabet other than Latin, the most frequent first; for East Asian writing,
 *     only the most frequent
 * @param everyday for East Asian writing, the characters that its national standard puts in the first level
 */
record Orthography(List<String> languages, Script script, String letters, BitSet everyday, List<Charset> codePages) {
    enum Script {
        LATIN,
        OTHER_ALPHABET,
        EAST_ASIAN
    }

    private static final String WEST = "windows-1252 IBM850 IBM437 x-MacRoman";
    private static final String CENTRAL = "windows-1250 ISO-8859-2 IBM852";
    private static final String BALTIC = "windows-1257 IBM775";
    private static final String CYRILLIC = "windows-1251 KOI8-U IBM866 ISO-8859-5 x-MacCyrillic";

    static final List<Orthography> ALL = List.of(
            latin("de", "äöüßé", WEST),
            latin("fr", "éèàêçôîâùûëïœ", WEST),
            latin("es gl", "óíáéñúü", WEST),
            latin("pt", "ãçáéíóõêúàâô", WEST),
            latin("it", "àèùòéì", WEST),
            latin("ca", "óéàíèçòúïü", WEST),
            latin("nl af", "ëéïèêöüó", WEST),
            latin("sv fi", "äöåé", WEST),
            latin("da no nb nn", "åøæé", WEST),
            latin("is", "ðáíþóæöúéý", WEST),
            latin("fo", "ðíáøóúæý", WEST),
            latin("gd", "àèìòù", WEST),
            latin("br", "ñùêé", WEST),
            latin("et", "äõüöšž", "windows-1252 " + BALTIC),
            latin("cs", "íáěéřýčžšůúňťďó", CENTRAL),
            latin("sk", "áíýčéúžšľťňôóďä", CENTRAL),
            latin("pl", "łęążóśćńź", CENTRAL),
            latin("hu", "éáöóőíüúű", CENTRAL),
            latin("bs hr sl sr", "čšžćđ", CENTRAL),
            latin("ro", "ăîşţâ", CENTRAL),
            latin("tr", "ıüşçğöİâ", "windows-1254 IBM857"),
            latin("lt", "ėšįųžąūčę", BALTIC),
            latin("lv", "āēīšūņļžķģč", BALTIC),
            alphabet("ru", "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё", CYRILLIC),
            alphabet("uk be", "оанівиретсклудмпязьбгчйхцжюшїєщфыўэґё", CYRILLIC),
            alphabet("bg sr mk", "аеиотнрсвдклпмзујяъгбчцжшщйфхњћљюђџќѓѕь", CYRILLIC),
            alphabet("el", "αοτιενρσπκμηυςλίόάέδγήωχύθφώβξζψϊΐϋΰ", "windows-1253 ISO-8859-7 x-IBM737"),
            alphabet("he", "יוהלארתמבשנםעדקחפכסןגטצזךףץ", "windows-1255 IBM862"),
            alphabet("ar", "اليمونرتبةعدسفهكقأحجشطصىخإذضزثغءئظآؤ", "windows-1256 ISO-8859-6"),
            alphabet("fa ur", "ايردنهومتبسشلکكزفگعخقجآحپصطچضظغذثئژےںہھٹڈڑء", "windows-1256"),
            alphabet("th", "านรอก่เง้มยัลวดีทิสตะปบคหแพขจืไุ็ใชูโผำึถ์ซษศธณญภฟฉฐฝ๊ฮฤฏฎฑๆฒฬ๋ฯฆฌ", "x-windows-874"),
            eastAsian(
                    "zh",
                    "的一是在不了有和人这中大为上个国我以要他时来用们生到作地于出就分对成会可主发年动同工也能下过子说产种面而方后多定"
                            + "行学法所民得经十三之进着等部度家电力里如水化高自二理起小现实加量都两体制机当使点从业本去把性好应开合还因由其"
                            + "些然前外天政日那事平相全表间样与关各重新线内数正心明看原利比或但气第向道此变条没结解问意建月公无军很情者最立"
                            + "代已通并提直题程展果员位入常文总次式活设及管特件长求资流路级少图山统接知将组见计手期指区强放决西被必战先回则"
                            + "任取据处南给门保北百规海口东导金增受交再名类收信台今市报风雨雪闻京",
                    level("GB2312", 0xB0, 0xD7),
                    "GB18030"),
            eastAsian(
                    "zh",
                    "的一是在不了有和人這中大為上個國我以要他時來用們生到作地於出就分對成會可主發年動同工也能下過子說產種面而方後多定"
                            + "行學法所民得經十三之進著等部度家電力如水化高自理起小現實加量都體機當使點從業本去好應開合因由其前外天政日事"
                            + "全表間與關重新內數正明氣第道月公無最已通提員位入文設件長資路將區西南北海東名台今市報風雨聞",
                    level("Big5", 0xA4, 0xC5),
                    "x-windows-950"),
            eastAsian(
                    "ja",
                    "のにはをたがでてとしれさいるかなすまもりっらこうあくんきけつよだせめおえそわどみちやばろンースルトイラリクッタシドフ"
                            + "プレアマロコジカメテムデバィグオュサ日人一大年本中出国時上行会分生者事今新東京雨風気報",
                    level("EUC-JP", 0xA4, 0xA5, 0xB0, 0xCF),
                    "windows-31j EUC-JP"),
            eastAsian(
                    "ko",
                    "이다는에을의하가고지로한서기를은사자도리시대정수어인일해있니으나아적전부들보습상국제과스구장주라것만여그게면원성용"
                            + "했동소할화요경없우위문내신비조계되공마중연무개관선회세않와학었치오입생미트모실음거된합방분간파유재당발명러드"
                            + "후안야영행물통작출설바터진금년월울눈밤늘",
                    level("EUC-KR", 0xB0, 0xC8),
                    "x-windows-949"));

    private static Orthography latin(String languages, String letters, String codePages) {
        return new Orthography(words(languages), Script.LATIN, letters, new BitSet(), charsets(codePages));
    }

    private static Orthography alphabet(String languages, String letters, String codePages) {
        return new Orthography(words(languages), Script.OTHER_ALPHABET, letters, new BitSet(), charsets(codePages));
    }

    private static Orthography eastAsian(String language, String frequent, BitSet everyday, String codePages) {
        return new Orthography(words(language), Script.EAST_ASIAN, frequent, everyday, charsets(codePages));
    }

    /** The characters of a two-byte code whose first byte lies in one of the ranges. */
    private static BitSet level(String name, int... ranges) {
        BitSet characters = new BitSet();
        for (Charset charset : charsets(name)) {
            for (int range = 0; range < ranges.length; range += 2) {
                for (int code = ranges[range] << 8; code >> 8 <= ranges[range + 1]; code++) {
                    characters.set(new String(new byte[] {(byte) (code >> 8), (byte) code}, charset).charAt(0));
                }
            }
        }
        characters.clear('\uFFFD');
        return characters;
    }

    /** A trimmed Java runtime may lack some. */
    private static List<Charset> charsets(String names) {
        return Stream.of(names.split(" "))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
