package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorTokenTest {
    @Test
    void withNoTokenSetNothingMatches() {
        assertThat(new OperatorToken(Optional.empty(), Optional.empty()).matches(""))
                .isFalse();
        assertThat(new OperatorToken(Optional.of(" "), Optional.empty()).matches(" "))
                .isFalse();
    }

    @Test
    void aTokenFileMayHaveAByteOrderMarkAndALineEnd(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("token"), "\uFEFFsecret\r\n");
        OperatorToken token = new OperatorToken(Optional.empty(), Optional.of(file.toString()));

        assertThat(token.matches("secret")).isTrue();
        assertThat(token.matches("secre")).isFalse();
    }
}
