package io.ryry.tether;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RunInLittleMemoryTest {
    static final class Sample {
        private Sample() {}

        public static void main(String[] args) throws ClassNotFoundException {
            System.out.print(RunInLittleMemory.forgetJars() + " " + RunInLittleMemory.forgetJars() + " ");
            System.out.print(Class.forName("org.junit.jupiter.api.Test").getSimpleName() + " ");
            System.out.print(RunInLittleMemory.forgetJars());
        }
    }

    @Test
    void jarsAreClosedAndOpenAgainWhenAClassIsNeeded() throws Exception {
        assertThat(run("--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED")).isEqualTo("true false Test true");
    }

    @Test
    void aJavaThatDoesNotAllowItRunsAllTheSame() throws Exception {
        assertThat(run("-Dnothing=opened")).isEqualTo("false false Test false");
    }

    private static String run(String option) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process sample = new ProcessBuilder(
                        java, option, "-cp", System.getProperty("java.class.path"), Sample.class.getName())
                .start();
        return new String(sample.getInputStream().readAllBytes(), UTF_8);
    }
}
