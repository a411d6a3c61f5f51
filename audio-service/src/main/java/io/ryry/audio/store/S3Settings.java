package io.ryry.audio.store;

import io.ryry.input.Hosts;
import java.net.URI;
import java.time.Duration;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/**
 * Where the bucket is.
 *
 * @param patience how long the server may stay silent before it counts as away
 */
public record S3Settings(
        URI endpoint, String region, String bucket, String accessKey, String secretKey, Duration patience) {
    /** Everything is stated, so that the SDK reads no profile and never looks for instance metadata. */
    S3Client connect() {
        return S3Client.builder()
                .endpointOverride(endpoint)
                .region(Region.of(region))
                .defaultsMode(DefaultsMode.LEGACY)
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create(accessKey, secretKey)))
                .putAuthScheme(new UnsignedPayload())
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .serviceConfiguration(s3 -> s3.pathStyleAccessEnabled(true)
                        .chunkedEncodingEnabled(false)
                        .expectContinueEnabled(false))
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .proxyConfiguration(proxy ->
                                proxy.useEnvironmentVariablesValues(!isNearby()).useSystemPropertyValues(!isNearby()))
                        .connectionTimeout(patience)
                        .socketTimeout(patience))
                .overrideConfiguration(client -> client.defaultProfileFile(
                                ProfileFile.aggregator().build())
                        .retryStrategy(AwsRetryStrategy.doNotRetry()))
                .build();
    }

    /** The SDK would send even a request for 127.0.0.1 to http_proxy. A hosted server may well need the proxy. */
    private boolean isNearby() {
        return Hosts.isNearby(endpoint.getRawAuthority().replaceFirst(":\\d*$", ""));
    }

    @Override
    public String toString() {
        return endpoint + "/" + bucket;
    }
}
