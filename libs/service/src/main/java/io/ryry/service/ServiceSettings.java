package io.ryry.service;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What differs between deployments of the same station. Each comes from an environment variable. */
@Singleton
public final class ServiceSettings {
    private final String name;
    private final String version;
    private final Path data;
    private final boolean offline;

    ServiceSettings(
            @ConfigProperty(name = "quarkus.application.name") String name,
            @ConfigProperty(name = "quarkus.application.version") String version,
            @ConfigProperty(name = "ryry.data", defaultValue = "data") String data,
            @ConfigProperty(name = "ryry.offline", defaultValue = "false") boolean offline) {
        this.name = name;
        this.version = version;
        this.data = Path.of(data);
        this.offline = offline;
    }

    /** Such as {@code formatter}. */
    public String name() {
        return name;
    }

    public String version() {
        return version;
    }

    /** RYRY_DATA: this service's own folder. */
    public Path data() {
        return data;
    }

    /** RYRY_OFFLINE: nothing beyond this machine is fetched. */
    public boolean offline() {
        return offline;
    }
}
