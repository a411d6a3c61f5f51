package io.ryry.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.input.BadInputException;
import io.ryry.input.TextFiles;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The secret that allows changes, from RYRY_TOKEN or RYRY_TOKEN_FILE. With neither, nothing can be changed. */
@Singleton
public final class OperatorToken {
    private static final int MAX_FILE_BYTES = 4096;

    private final byte[] token;

    public OperatorToken(
            @ConfigProperty(name = "ryry.token") Optional<String> token,
            @ConfigProperty(name = "ryry.token-file") Optional<String> file) {
        try {
            this.token = token.or(() -> file.map(name -> TextFiles.read(Path.of(name), MAX_FILE_BYTES)))
                    .orElse("")
                    .strip()
                    .getBytes(UTF_8);
        } catch (BadInputException e) {
            throw new ConfigurationException("RYRY_TOKEN_FILE: " + e.reason());
        }
    }

    public boolean matches(String offered) {
        return token.length > 0 && MessageDigest.isEqual(offered.strip().getBytes(UTF_8), token);
    }
}
