package io.ryry.audio.store;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The layout of one channel in the bucket. Stored editions name these keys, so they never change. */
public record ObjectKeys(String channel) {
    public static final String CHANNELS = "channels/";
    public static final String CHANGES = "changes/";
    static final String LEASES = "leases/";
    static final String DAMAGED = "damaged/";
    static final String PROBE = "probe";

    private static final Pattern AUDIO = Pattern.compile("(.+)-[0-9a-f]{8}\\.wav");
    private static final Pattern RECORD = Pattern.compile("(.+)\\.json");
    private static final Pattern NUMBERED = Pattern.compile("(\\d{10})\\.json");

    public String root() {
        return CHANNELS + channel + "/";
    }

    public String chunks() {
        return root() + "chunks/";
    }

    /** The digest tells renderings apart, so that an object which an edition plays is never overwritten. */
    public String chunk(String id, String digest) {
        return chunks() + id + "-" + digest.substring(0, 8) + ".wav";
    }

    public Optional<String> chunkId(String key) {
        return name(key, chunks(), AUDIO);
    }

    public String records() {
        return root() + "records/";
    }

    public String record(String id) {
        return records() + id + ".json";
    }

    public Optional<String> recordId(String key) {
        return name(key, records(), RECORD);
    }

    public String manifests() {
        return root() + "manifests/";
    }

    public String manifest(long number) {
        return numbered(manifests(), number);
    }

    public Optional<Long> manifestNumber(String key) {
        return name(key, manifests(), NUMBERED).map(Long::valueOf);
    }

    public String editions() {
        return root() + "editions/";
    }

    /** An edition's own objects: {@code lead}, {@code txt} and {@code json}. */
    public String edition(String name, String kind) {
        return editions() + name + "." + kind;
    }

    /** What the live stream has played. */
    public String played() {
        return root() + "played.json";
    }

    /** A replacement or withdrawal, which holds for every channel. */
    public static String change(long number) {
        return numbered(CHANGES, number);
    }

    public static Optional<Long> changeNumber(String key) {
        return name(key, CHANGES, NUMBERED).map(Long::valueOf);
    }

    private static String numbered(String folder, long number) {
        return folder + String.format(Locale.ROOT, "%010d.json", number);
    }

    private static Optional<String> name(String key, String folder, Pattern pattern) {
        if (!key.startsWith(folder)) {
            return Optional.empty();
        }
        Matcher name = pattern.matcher(key.substring(folder.length()));
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }
}
