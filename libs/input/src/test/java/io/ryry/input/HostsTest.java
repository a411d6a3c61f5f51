package io.ryry.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HostsTest {
    @Test
    void onlyLocalNamesAndNumbersAreNearby() {
        assertThat(List.of("s3", "my_s3", "LOCALHOST", "nas.local", "127.0.0.1", "172.31.0.2", "[::1]", "[fd00::2]"))
                .allMatch(Hosts::isNearby);
        assertThat(List.of("s3.example", "local.example", "172.32.0.2", "10.0.0.1.example", "[2001:db8::1]"))
                .noneMatch(Hosts::isNearby);
    }
}
