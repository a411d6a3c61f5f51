package io.ryry.news.extract;

import java.util.regex.Pattern;

/** The words in which publishers talk to their readers. To add a language, add its phrases to each pattern. */
final class NoteWording {
    private static final String MORE_PHRASES = """
            (?:read|learn|find out|see|view) more(?: of this (?:story|article))?|(?:continue|keep) reading|read on|permalink|permanent link
            |(?:to read [\\w ,]{1,40})?(?:click|tap) here|(?:read|view|see) (?:the |this )?(?:story|article|post)
            |(?:(?:read|view|see|get) )?(?:the |this )?(?:full|whole|entire|complete|original|rest of (?:the|this))
             (?:story|article|post|entry|coverage)|read the rest|(?:hier |jetzt )?weiter ?lesen|mehr (?:lesen|erfahren|dazu)
            |(?:lesen|erfahren) sie (?:hier )?(?:mehr|weiter|den (?:ganzen|vollständigen) \\w+)|hier klicken
            |(?:den |die )?(?:(?:ganze|vollständige|komplette|gesamte)n? )?(?:artikel|beitrag|meldung)
            (?: (?:bei|auf) \\S+)? (?:weiter)?lesen
            |mehr (?:dazu|zum thema) (?:finden|lesen|erfahren) sie|read full topic
            |(?:hier geht(?:.s| es) |weiter )?zu[mr] (?:(?:ganzen|vollständigen) )?(?:artikel|beitrag|meldung)
            |lire la suite|lire l.article|en savoir plus|lees (?:meer|verder)|klik (?:hier|op deze link)|leer más
            |(?:seguir|sigue) leyendo|leia mais|leggi tutto|continua a leggere|læs mere|les mer|läs mer|читать далее
            |(?:læs|les|läs) hel[ae] (?:artiklen|artikkelen|artikeln|saken)""";
    private static final String COUNTS = """
            (?:(?:\\d[\\d,.]*k?|one|keine|ein) (?:comments?|kommentare?)|no comments)(?: yet| so far)?
            |(?:comments?|kommentare?)(?:: ?| ?[(\\[])\\d+|(?:view|read|show) (?:all |the )?(?:\\d+ )?comments|(?:leave|add|post|write) a (?:comment|reply)
            |(?:einen )?kommentar (?:schreiben|hinterlassen)""";

    /** A pointer to the rest of the story, or to its comments, in so many words. */
    static final Pattern MORE = whole(MORE_PHRASES + "|" + COUNTS);
    /** The same with something added, which takes a link to tell from news. */
    static final Pattern MORE_AT = whole("(?:" + MORE_PHRASES + """
            |more(?: info(?:rmation)?| details)?(?=:| at | here)|mehr(?: infos?| informationen)?(?=:| unter | auf | hier))
            (?::.*|(?: here| hier)?(?: (?:on|at|about|from|for|to|in|bei|auf|unter|zum?|über|voor|sur) [^,]{0,120})?)""");
    /** Words that point away only as the whole text of a link. */
    static final Pattern LINK_LABEL = whole("""
            more|continued?|details|link|source|comments?|discuss(?:ion)?|reply|share|tweet|e-?mail this|print|mehr|weiter
            |quelle|kommentare?|kommentieren|teilen|drucken|(?:share|view|discuss) (?:this|on) .{1,30}|auf \\w+ teilen
            |(?:continue reading|weiterlesen)\\b.*|.*\\bweiterlesen""");

    static final Pattern LABEL = whole("""
            advert(?:isement|ising)?s?|sponsored(?: content| links)?|skip advertisement|anzeige|werbung|publicidad
            |iklan|publicidade|publicité|реклама|share (?:this(?: \\w+)?|on \\w+)|like this|\\d+ (?:shares?|min(?:ute)?s? read)
            |(?:reading time|lesezeit|tempo de leitura):? \\d+ min\\w*|(?:story|article) continues (?:below|after).{0,30}|submitted by /?u/\\S+
            |read more of this story at [^.,]{1,40}|dieser (?:artikel|beitrag|text) erschien zuerst (?:bei|auf|in|im) [^,]{1,50}
            |\\d+ posts? - \\d+ participants?|statistics: posted by .{1,120}|link] \\[comments|thanks for reading[^.!,]{0,40}!
            |this (?:article|story|post) (?:(?:originally|first) appeared|was (?:originally|first) published) (?:on|in|at|by) [^.,]{1,50}(?:\\.\\w{2,3})?
            |(?:article|comments) url: \\S+|(?:tags|tagged|filed under|schlagw(?:orte|örter)): [^.]+
            |(?:blog|twitter|x|facebook|instagram|youtube|telegram|reddit|mastodon|slack|discord|linkedin|tiktok): (?:https?:|@)\\S+
            |(?:copyright )?© ?[^.]{1,80}(?:\\.\\w{2,3})?|(?:.{0,100}[.,] )?(?:all rights reserved|alle rechte vorbehalten)
            |(?:button|caption|gallery|embed) \\w+=.*]|this entry was posted (?:in|on) .*|dieser (?:beitrag|eintrag) wurde .* veröffentlicht.*""");
    static final Pattern VOTES = whole("(?:points|votes|likes): \\d+|\\d+ (?:points|votes|likes)");
    /** Leads to another story, if a link follows. */
    static final Pattern SEE_ALSO = whole("""
            (?:(?:read|see) (?:also|next)|also (?:read|see)|related(?: \\w+)?|read more|watch(?: now)?|don.t miss|lesen sie auch|lese-?tipp
            |auch (?:interessant|lesenswert)|mehr zum thema|siehe auch) ?[:|].*""");
    /** Stands above a list of links. */
    static final Pattern LIST_HEADING = whole("""
            related(?: (?:articles?|stories|posts?|news|content|coverage|links))?|you (?:may|might) (?:also )?like
            |read (?:more|next|also)|see also|share this(?: \\w+)?|(?:to )?(?:follow|reach|contact) us(?: on| via)?|find us on|sponsored by
            |mehr zum thema|lesen sie auch|(?:ähnliche|verwandte|weitere) (?:artikel|beiträge)|teilen mit|folgen sie uns
            |das könnte (?:sie|dich) auch interessieren""");
    /** An order to the reader, about the publisher's own wares. "Sign up for the field day" is news. */
    static final Pattern PROMOTION = whole("""
            (?:[^.?!]{1,80}\\? |(?:never|don.t) miss [^.:]{1,30}[:.!] |verpassen sie [^.:]{1,30}[:.!] )?(?:please |bitte |jetzt |hier )?(?:
            (?:sign up|subscribe|get|download|follow|join|listen|keep up|stay up|try|support(?! for))\\b(?! [\\w-]+ (?:is|are|was|has)\\b)
            [^.,]{0,70}\\b(?:(?:our|my) (?:[\\w'’-]+ ){0,4}(?:newsletters?|apps?|podcasts?|alerts|e-?mails?|channel|feed
            |journalism|live (?:page|blog))|your inbox|delivered (?:to|through) your (?:door|letterbox|mailbox))\\b
            |(?:sign up|subscribe)(?: here| now| today)? (?:for|to) [^.,]{0,60}\\b(?:newsletter|e-?mail)s?\\b
            |follow [^.,]{1,40} coverage\\b[^.,]{0,80} (?:at|here)\\b|(?:click here to )?subscribe(?: here| now| today)?\\W*$
            |subscribe (?:(?:now|today) )?(?:for free to|for (?:unlimited|full) access)\\b
            |(?:donate to )?support (?:(?:independent|local|our) journalism|our work)\\b|bleiben sie [^.,]{0,50}newsletter|become a (?:subscriber|patron)\\b
            |(?:follow|like|find|support) (?:us|me|her|him|@\\w+) on (?:twitter|x|facebook|instagram|youtube|mastodon|bluesky|patreon|social)\\b
            |(?:(?:abonnieren|bestellen|folgen|hören) sie|(?:melden|holen|laden) sie sich|laden sie|abonniere|folge|hol dir|melde dich)
             [^.,]{0,70}(?:newsletter|\\bunser\\w* (?:\\S+ ){0,2}\\S*(?:app|podcast|kanal)\\b|\\buns (?:auch )?(?:auf|bei) (?:twitter|x|facebook|instagram|youtube|mastodon|whatsapp|google)\\b)
            |(?:(?:unser\\w*|den|zum|für den) )?(?:\\S+ )?\\S*newsletter (?:\\w+ ){0,2}(?:abonnieren|bestellen|anmelden)\\W*$
            |(?:kostenlos )?abonnieren(?: und weiterlesen)?\\W*$|geht(?:.s| es) zu (?:unserem|unserer) \\S*(?:newsletter|app|podcast)).*""");
    /** A speaker or an hour shows that an order to the reader is being reported. */
    static final Pattern REPORTED = phrases("""
            ,["”“]? (?:\\S+ ){0,5}(?:said|says|told|warned|urged|sagte?|erklärte|warnte)\\b
            |^(?!.*newsletter).*\\b(?:(?:at|by|until|before|um|bis) \\d{1,2}\\b|evacuat|evakuier)""");
    /** A number to call is worth its air time, whatever stands round it. */
    static final Pattern TELEPHONE =
            phrases("(?<![\\w/.=-])(?:\\d{3,5}\\)?[ /-]){1,2}\\d{3,}|\\b(?:call|dial|notruf) \\d");
    /** Opens a line that is news, even in the italics of a caption. */
    static final Pattern LATE_NEWS = whole("(?:updated?|correction|breaking|aktualisierung|korrektur|nachtrag)\\b.*");
    /** Words that ask something of the reader only where they hold a link. */
    static final Pattern APPEAL = whole("""
            (?:sign up|subscribe) (?:for|to) [^.,]{0,40}\\b(?:briefing|digest|podcast|channel)\\b[^.]*
            |(?:unterstützen sie|unterstütze) (?:uns|unseren journalismus|unsere arbeit)\\b[^.]*
            |(?:share(?: this)?(?: on|:)|teilen(?: auf|:))(?:\\W+(?:facebook|twitter|x|whatsapp|linkedin|e-?mail|reddit|or|oder))+
            |posted in [^.|]{1,60}\\|.*""");
    /** Its group is the photographer or agency. */
    static final Pattern PICTURE_CREDIT = whole("""
            (?:(?:(?:file |cover |header |featured )?(?:photo(?:graph)?|image|picture|illustration)s?(?: credits?| source)?
            |(?:symbol|archiv|titel|beitrags)?(?:fotos?|bild(?:er|quelle|nachweis|rechte)?)|grafik) ?:
            |(?:photo(?:graph)?|image|picture|illustration)s? (?:by|courtesy(?: of)?|from|via)|foto von) (.{1,90}?)
            |(?:ap|afp|dpa|epa|reuters) (?:photo|foto)/.{1,60}|(?:symbol|archiv)(?:bild|foto)|file photo""");
    /** The line that blog software adds to every item. Its group is the headline. */
    static final Pattern FOOTER =
            Pattern.compile("(?:The (?:post|article)|Der (?:Beitrag|Artikel)|Het bericht|L.article|Cet article"
                    + "|La entrada|O post) (.{1,300}?) (?:appeared first on|first appeared on|erschien zuerst (?:auf|bei)"
                    + "|wurde zuerst auf|verscheen eerst op|est apparu en premier sur|se publicó primero en|apareceu primeiro em)"
                    + " .{1,150}$");

    private NoteWording() {}

    static boolean is(Pattern wording, String text) {
        return wording.matcher(text).matches();
    }

    static boolean has(Pattern wording, String text) {
        return wording.matcher(text).find();
    }

    static Pattern phrases(String lines) {
        return Pattern.compile(lines.replace("\n", ""), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** For a text that holds nothing else but brackets, arrows and the like. */
    private static Pattern whole(String lines) {
        return phrases("[^\\w©]{0,12}+(?:" + lines + ")\\W{0,12}");
    }
}
