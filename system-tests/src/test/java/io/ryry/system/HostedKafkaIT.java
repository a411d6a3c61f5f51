package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Checkout;
import io.ryry.wire.Topics;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formatter against two real brokers that want a log-in and permissions, and refuse segment settings. */
class HostedKafkaIT {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    private final int port = LocalStation.freePorts();
    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    /** Runs in the broker. */
    public static final class NoSegmentSettings implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (!topic.topic().startsWith("__")
                    && topic.configs().keySet().stream().anyMatch(key -> key.startsWith("segment."))) {
                throw new PolicyViolationException("segment settings are not allowed");
            }
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    @AfterEach
    void stop() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void eachRefusalIsNamedAndTheTopicsAreMadeWithReplicas() throws Exception {
        broker(1);
        broker(2);
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + (port + 1)))) {
            eventually()
                    .ignoreExceptions()
                    .until(() -> admin.describeCluster().nodes().get().size() == 2);

            Process mistyped = formatter("mistyped");
            assertThat(readinessWith("refuses this client: the log-in failed")).doesNotContain("away", "mistyped");
            mistyped.destroyForcibly().onExit().join();

            formatter("sample");
            assertThat(readinessWith("refuses to create"))
                    .contains("lacks the permission")
                    .doesNotContain("away");
            allow(admin, ResourceType.TOPIC);
            assertThat(readinessWith("refuses to let the group ryry-formatter read"))
                    .doesNotContain("away");
            allow(admin, ResourceType.GROUP);
            eventually().until(() -> !readinessWith("kafka").contains("DOWN"));

            assertThat(admin.describeTopics(
                                    Topics.all().stream().map(Topics.Spec::name).toList())
                            .allTopicNames()
                            .get()
                            .values())
                    .allMatch(topic -> topic.partitions().get(0).replicas().size() == 2);
            ConfigResource seen = new ConfigResource(ConfigResource.Type.TOPIC, Topics.SEEN);
            Config settings = admin.describeConfigs(List.of(seen)).all().get().get(seen);
            assertThat(settings.get("cleanup.policy").value()).isEqualTo("compact,delete");
            assertThat(folder.resolve("sample.log")).content().contains("segment settings are not allowed");
        }
    }

    private static void allow(Admin admin, ResourceType type) throws Exception {
        admin.createAcls(List.of(new AclBinding(
                        new ResourcePattern(type, "*", PatternType.LITERAL),
                        new AccessControlEntry("User:ryry", "*", AclOperation.ALL, AclPermissionType.ALLOW))))
                .all()
                .get();
    }

    private String readinessWith(String words) {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + (port + 9) + "/q/health/ready"))
                .build();
        return eventually()
                .until(
                        () -> LocalStation.HTTP
                                .send(request, HttpResponse.BodyHandlers.ofString())
                                .body(),
                        body -> body.contains(words));
    }

    private void broker(int id) throws IOException {
        String controller = "127.0.0.1:" + port;
        Path settings = Files.writeString(folder.resolve(id + ".properties"), """
                node.id=%d
                process.roles=broker%s
                listeners=PLAINTEXT://127.0.0.1:%d,SASL_PLAINTEXT://127.0.0.1:%d%s
                controller.quorum.voters=1@%s
                log.dirs=data-%1$d
                create.topic.policy.class.name=%s
                listener.name.sasl_plaintext.plain.sasl.jaas.config=%s user_ryry="sample";
                sasl.enabled.mechanisms=PLAIN
                controller.listener.names=CONTROLLER
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_PLAINTEXT:SASL_PLAINTEXT
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:ANONYMOUS
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                log.cleaner.dedupe.buffer.size=4194304
                """.formatted(
                        id,
                        id == 1 ? ",controller" : "",
                        port + id,
                        port + 2 + id,
                        id == 1 ? ",CONTROLLER://" + controller : "",
                        controller,
                        NoSegmentSettings.class.getName(),
                        LOGIN));
        Path kafka = Checkout.file("local/kafka/target");
        String classPath =
                kafka + "/kafka.jar:" + kafka + "/lib/*:" + Checkout.file("system-tests/target/test-classes");
        java("broker-" + id, "-cp", classPath, "io.ryry.broker.LocalBroker", settings.toString());
    }

    private Process formatter(String password) throws IOException {
        return java(
                password,
                "-Dquarkus.http.port=" + (port + 9),
                "-Dryry.token=sample-token",
                "-Dkafka.bootstrap.servers=127.0.0.1:" + (port + 3),
                "-Dkafka.security.protocol=SASL_PLAINTEXT",
                "-Dkafka.sasl.mechanism=PLAIN",
                "-Dkafka.sasl.jaas.config=" + LOGIN + "username=\"ryry\" password=\"" + password + "\";",
                "-jar",
                Checkout.file("formatter-service/target/quarkus-app/quarkus-run.jar")
                        .toString());
    }

    private Process java(String name, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx192m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
        processes.add(process);
        return process;
    }
}
