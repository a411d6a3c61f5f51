package io.ryry.news;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The publisher's name, out of a feed's title that may also hold a slogan or the name of a section. */
final class Credits {
    private static final Pattern SEPARATOR = Pattern.compile(" (?:[|–—·•»>~-]|::|--|//) |: ");
    private static final Pattern FEED_WORDS = Pattern.compile(
            "(?i)[ -]\\(?(?:(?:rss|atom)(?:[ -]?feed)?|newsfeed)\\)?$|^www\\."
                    + "|^(?:(?:stories|posts|articles|beiträge) (?:by|von)|(?:flux rss|rss(?:[ -]?feed)?) (?:of|from|von|du|de[rs]?)) ");
    private static final Pattern SECTION = Pattern.compile(
            "(?iu)(?:(?:news|top|latest|breaking|all|recent|the|and|&|stories"
                    + "|headlines|articles|posts|home|homepage|front|page|world|international|national|local|business|politics|sports?"
                    + "|science|technology|culture|blog|rss|atom|feed|nachrichten|schlagzeilen|meldungen|aktuell\\w*|alle|neueste|und"
                    + "|startseite|artikel|beiträge|inland|ausland|politik|wirtschaft|kultur|themen)(?:[ ,-]+|$)){1,6}");
    /** The items of such a feed may not name their place. */
    private static final Pattern PLACE = Pattern.compile(
            "(?iu)(?:forecasts?|warnings?|alerts?|advisories|observations|weather|wetter|vorhersage|warnungen) (?:for|für) ");

    private static final Pattern SLOGAN = Pattern.compile(
            "(?:\\S+ ){3}.*|\\p{Ll}+ .*|.* \\p{Ll}{4,}.*|.*[,!].*|(?:Your|Ihre?|Deine?|Alles|Das|Since|Seit) .*");
    private static final int SHORTEST_NAME = 3;

    private Credits() {}

    /** The link is that of the feed as a whole. */
    static String of(String title, String link) {
        String bare = FEED_WORDS.matcher(title).replaceAll("");
        List<String> all = List.of(SEPARATOR.split(bare));
        List<String> parts = all.stream()
                .filter(part -> !part.isBlank() && !SECTION.matcher(part).matches())
                .toList();
        if (parts.isEmpty()) {
            return title;
        }
        String name = parts.stream()
                .filter(part -> namesHost(part, link))
                .findFirst()
                .or(() -> parts.stream()
                        .filter(SLOGAN.asMatchPredicate().negate())
                        .findFirst())
                .orElse(parts.get(0));
        List<String> kept = parts.stream()
                .filter(part -> part.equals(name)
                        || PLACE.matcher(part).find()
                        || !SLOGAN.matcher(part).matches())
                .distinct()
                .toList();
        return kept.size() > 1 && kept.equals(all) ? bare : PlainText.line(String.join(" - ", kept));
    }

    /** A headline without the name that is printed under it anyway. */
    static String headline(String title, String credit) {
        return Arrays.stream(new String[] {" - ", " – ", " — ", " | "})
                .map(separator -> separator + credit)
                .filter(title::endsWith)
                .map(ending -> title.substring(0, title.length() - ending.length()))
                .findFirst()
                .orElse(title);
    }

    private static boolean namesHost(String part, String link) {
        String name = letters(part).replaceFirst("^the", "");
        String host = Links.host(link).replaceFirst("^www\\.", "");
        String site = letters(host.replaceFirst("\\..*", ""));
        return (name.length() >= SHORTEST_NAME && letters(host).contains(name))
                || (site.length() >= SHORTEST_NAME && !SECTION.matcher(site).matches() && name.startsWith(site));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
