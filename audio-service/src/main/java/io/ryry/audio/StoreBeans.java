package io.ryry.audio;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.store.S3Settings;
import io.ryry.audio.story.ChangeStore;
import io.ryry.service.HealthChecks;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;

@Singleton
final class StoreBeans {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Produces
    @Singleton
    Bucket bucket(
            @ConfigProperty(name = "ryry.s3.endpoint") URI endpoint,
            @ConfigProperty(name = "ryry.s3.region", defaultValue = "us-east-1") String region,
            @ConfigProperty(name = "ryry.s3.bucket", defaultValue = "ryry") String name,
            @ConfigProperty(name = "ryry.s3.access-key") String accessKey,
            @ConfigProperty(name = "ryry.s3.secret-key") String secretKey) {
        if (!String.valueOf(endpoint.getScheme()).matches("https?")
                || endpoint.getRawAuthority() == null
                || endpoint.getRawUserInfo() != null) {
            throw new ConfigurationException("RYRY_S3_ENDPOINT must be an address such as http://s3.example.org:8333");
        }
        return new Bucket(new S3Settings(endpoint, region, name, accessKey, secretKey, PATIENCE));
    }

    @Produces
    @Singleton
    ObjectPins pins(Bucket bucket, Clock clock) {
        return new ObjectPins(bucket, clock);
    }

    @Produces
    @Singleton
    ChangeStore changes(Bucket bucket) {
        return new ChangeStore(bucket);
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck s3(TimedJobs jobs, Bucket bucket) {
        return HealthChecks.check("s3", jobs::problem, bucket::warning);
    }
}
