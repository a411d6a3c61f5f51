package io.ryry.cli.setup;

import io.ryry.cli.setup.StationAnswers.Use;
import io.ryry.input.Hosts;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.wire.Json;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.StationFile;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The station.yaml that {@code ryry init} writes. A setting in a comment is valid once its # is taken away. */
public final class StationTemplate {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null|true|false)$)[A-Za-z0-9/][\\w/.+-]*");
    private static final String WEATHER = "https://api.weather.gov/";
    private static final int COMMENT_COLUMN = 30;

    private final StationAnswers answers;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> ids = new HashSet<>(List.of("alerts", "forecast"));

    private StationTemplate(StationAnswers answers) {
        this.answers = answers;
    }

    /** Gives editors the schema's address, if there is one. */
    public static String of(StationAnswers answers, Optional<String> schema) {
        StationTemplate template = new StationTemplate(answers);
        schema.ifPresent(address -> template.line("# yaml-language-server: $schema=" + address));
        template.line("# A running station follows edits to this file. After one, ryry check finds any mistake.");
        template.line("station:");
        template.line("  callsign: " + value(answers.callsign()));
        template.line("  timezone: " + value(answers.timezone()));
        template.sources();
        template.transmitter(template.channel());
        return template.text.toString();
    }

    private void sources() {
        line("\n# Where the news comes from. A feed is read every 15 minutes, for its stories of the last day.");
        line("sources:");
        if (answers.feeds().isEmpty()) {
            for (SourceConfig bundled : new StationFile(Map.of()).read(null).sources()) {
                line("  - id: " + bundled.id());
                line("    type: " + Options.name(bundled.type()));
                if (bundled.details() instanceof SourceConfig.OnWeb web) {
                    line("    url: " + value(web.http().url()));
                }
            }
        }
        for (String feed : answers.feeds()) {
            String host = Interview.host(feed);
            line("  - id: " + value(newId(host)));
            line("    type: feed");
            line("    url: " + value(feed));
            if (Hosts.isNearby(host)) {
                line("    allow-private: true", "its links and redirects may stay on your own network");
            }
        }
        answers.place().ifPresent(place -> {
            line("  - id: alerts");
            line("    type: nws-alerts");
            line("    url: " + value(WEATHER + "alerts/active?point=" + place));
            line("  - id: forecast");
            line("    type: nws-forecast");
            line("    url: " + value(WEATHER + "points/" + place));
        });
    }

    private String channel() {
        String id = answers.baud() == 45.45 ? "60wpm" : Options.plain(answers.baud()) + "baud";
        line("\n# How the news is typeset, and how fast it is sent.");
        line("channels:");
        line("  - id: " + id);
        line("    baud: " + Options.plain(answers.baud()));
        if (answers.alphabet().equals("ascii")) {
            line("    mode: ascii");
            line("    # capitals: true", "for a machine without small letters, such as a Model 33");
        } else {
            line("    alphabet: " + answers.alphabet());
        }
        line("    # style: compact", "less paper for each story; headlines is less still");
        return id;
    }

    private void transmitter(String channel) {
        boolean web = answers.machine() == Use.WEB;
        line(
                web
                        ? "\n# This one types on the console's page, and touches no hardware."
                        : "\n# The machine. The command ryry test sends it a test pattern.");
        line("transmitters:");
        line("  - id: " + (web ? "paper" : Options.name(answers.machine())));
        line("    channel: " + channel);
        if (web) {
            line("    keyer: paper");
            return;
        }
        line("    machine: " + Options.name(answers.machine()));
        line("    port: " + value(answers.port()));
        line("    keyer: " + answers.keyer());
        if (answers.machine() == Use.RADIO || !answers.ptt().equals("none")) {
            line("    ptt: " + answers.ptt());
        }
        if (answers.machine() == Use.RADIO) {
            line("    identify: {preset: amateur}", "the call sign every 10 minutes, and at the end");
            line("    # Amateurs may not broadcast news. Read docs/reference/wiring.md before you connect an antenna.");
            line("    news: off", "only the schedule and what you type; remove this to send news");
            line("    # duty-cycle: 50", "the percentage of the time that it may be keyed");
            line("    # hours: \"08:00-21:00\"", "stay off the air outside these hours");
        } else {
            line("    # motor: rts", "RTS switches the motor on for each story");
            line("    # hours: \"08:00-21:00\"", "stay quiet outside these hours, but for a flash");
            line("    # daily-limit: 10", "print at most so many stories a day");
            line("    # menu: true", "ask for news and weather from its keyboard");
        }
    }

    /** The name that a reader knows: bbci for feeds.bbci.co.uk. */
    private String newId(String host) {
        String name = host.toLowerCase(Locale.ROOT)
                .replaceFirst("(\\.(co|com|org|net|gov|ac))?\\.[a-z]+$", "")
                .replaceFirst(".*\\.(?=.*[a-z])", "");
        String base = name.matches("[a-z][a-z0-9-]{0,40}") && !name.equals("localhost") ? name : "feed";
        String id = base;
        for (int number = 2; !ids.add(id); number++) {
            id = base + "-" + number;
        }
        return id;
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private void line(String setting, String comment) {
        line(setting + " ".repeat(Math.max(2, COMMENT_COLUMN - setting.length())) + "# " + comment);
    }

    /** A string of JSON is one of YAML too. */
    private static String value(String value) {
        return PLAIN.matcher(value).matches()
                ? value
                : Json.text(Printable.line(value).replaceAll("\\$(?=\\{\\w+(?::-[^${}]*)?})", "\\$\\$"));
    }
}
