package io.ryry.cli.launch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** The command line, environment and settings file of each part. */
record ProcessCommands(Installation installation, DataFolder data, Ports ports, Launcher.Request request) {
    private static final String S3_IDENTITY = "ryry";
    /** Ctrl-C reaches every process on the terminal. The children ignore it, so that the launcher can stop them in order. */
    private static final List<String> DEAF_TO_TERMINAL =
            List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "ryry");
    /**
     * Here a service that dies is replaced by its own restart, not by a second instance. With a fixed name in its group it
     * takes its partitions back at once, so nobody waits for its silence to be noticed, and it can speak seldom.
     */
    private static final List<String> SOLE_CONSUMER = List.of(
            "group.instance.id=ryry-up",
            "session.timeout.ms=45000",
            "heartbeat.interval.ms=15000",
            "fetch.max.wait.ms=25000",
            "request.timeout.ms=30000",
            "retry.backoff.ms=1000",
            "retry.backoff.max.ms=300");

    /** @param archive the folder of its {@link ClassArchives class archive} */
    ProcessBuilder of(StationProcess part, Optional<Path> archive) throws IOException {
        List<String> command = jvmFlags(part);
        List<Path> classPath = new ArrayList<>(installation.classPath(part));
        archive.ifPresent(folder -> {
            classPath.add(0, folder.resolve("classes.jar"));
            command.add("-XX:SharedArchiveFile=" + folder.resolve("classes.jsa"));
        });
        command.addAll(List.of("-cp", Installation.join(classPath), "io.ryry.tether.RunUntilInputCloses"));
        command.addAll(
                switch (part) {
                    case KAFKA ->
                        List.of("io.ryry.broker.LocalBroker", brokerSettings().toString());
                    case S3 ->
                        List.of(
                                "org.gaul.s3proxy.Main",
                                "--properties",
                                storeSettings().toString());
                    default -> List.of("io.quarkus.runner.GeneratedMain");
                });
        // Quarkus reads .env and config/ from its working folder, so that must not be the user's.
        ProcessBuilder builder = installation
                .java(DEAF_TO_TERMINAL, part.toString(), command)
                .directory(data.folder(part.toString()).toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("KAFKA_") || name.equals("RYRY_TOKEN") || name.equals("RYRY_CONFIG"));
        if (part.isService()) {
            configure(part, builder.environment());
        }
        return builder;
    }

    private List<String> jvmFlags(StationProcess part) throws IOException {
        List<String> flags = new ArrayList<>();
        flags.add("-Djava.io.tmpdir=" + data.emptied("tmp/" + part));
        if (part.isService() && part != StationProcess.FETCHER) {
            SOLE_CONSUMER.forEach(setting -> flags.add("-Dmp.messaging.incoming.in." + setting));
        }
        String extra = System.getenv()
                .getOrDefault("RYRY_" + part.name() + "_JAVA_OPTS", "")
                .strip();
        if (!extra.isEmpty()) {
            flags.addAll(List.of(extra.split("\\s+", -1)));
        }
        return flags;
    }

    private void configure(StationProcess service, Map<String, String> environment) throws IOException {
        environment.put("QUARKUS_HTTP_HOST", Ports.HOST);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(ports.of(service)));
        environment.put("KAFKA_BOOTSTRAP_SERVERS", ports.address(StationProcess.KAFKA));
        environment.put("RYRY_DATA", data.folder(service.toString()).toString());
        environment.put("RYRY_TOKEN_FILE", data.tokenFile().toString());
        environment.put("RYRY_OFFLINE", String.valueOf(request.offline()));
        // Behind a reverse proxy the pages have other addresses, which the operator gives.
        if (request.audio()) {
            environment.putIfAbsent("RYRY_LISTEN_URL", ports.url(StationProcess.AUDIO));
        }
        environment.putIfAbsent("RYRY_NEWSROOM_URL", ports.url(StationProcess.FETCHER));
        environment.putIfAbsent("RYRY_CONSOLE_URL", ports.url(StationProcess.TRANSMITTER));
        if (service != StationProcess.ENCODER) {
            environment.put("RYRY_CONFIG", request.file().toString());
            environment.put("RYRY_CONFIG_OPTIONAL", String.valueOf(request.config() == null));
        }
        if (service == StationProcess.AUDIO) {
            environment.put("RYRY_S3_ENDPOINT", ports.url(StationProcess.S3));
            environment.put("RYRY_S3_ACCESS_KEY", S3_IDENTITY);
            environment.put("RYRY_S3_SECRET_KEY", data.secret("s3-secret"));
        }
        if (service == StationProcess.TRANSMITTER) {
            environment.put("RYRY_TELNET_HOST", Ports.HOST);
            environment.put("RYRY_TELNET_PORT", String.valueOf(ports.telnet(0)));
        }
    }

    private Path brokerSettings() throws IOException {
        Properties settings = new Properties();
        try (var bundled = ProcessCommands.class.getResourceAsStream("kafka.properties")) {
            settings.load(bundled);
        }
        String controller = Ports.HOST + ":" + ports.controller();
        settings.setProperty(
                "listeners", "PLAINTEXT://" + ports.address(StationProcess.KAFKA) + ",CONTROLLER://" + controller);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("log.dirs", data.folder("kafka").toString());
        return save("kafka.properties", settings);
    }

    private Path storeSettings() throws IOException {
        Properties settings = new Properties();
        settings.setProperty("s3proxy.endpoint", ports.url(StationProcess.S3));
        settings.setProperty("s3proxy.authorization", "aws-v2-or-v4");
        settings.setProperty("s3proxy.identity", S3_IDENTITY);
        settings.setProperty("s3proxy.credential", data.secret("s3-secret"));
        settings.setProperty("jclouds.provider", "filesystem");
        settings.setProperty("jclouds.filesystem.basedir", data.folder("s3").toString());
        return save("s3.properties", settings);
    }

    private Path save(String name, Properties settings) throws IOException {
        // The byte form escapes what is not ASCII, as the servers expect.
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        settings.store(text, null);
        // Without the date and in a fixed order the file stays the same, so a start on a full disk need not write it.
        return data.write(
                name,
                text.toString(StandardCharsets.US_ASCII)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .sorted()
                        .collect(Collectors.joining("\n", "# Written by ryry up at every start\n", "\n")));
    }
}
