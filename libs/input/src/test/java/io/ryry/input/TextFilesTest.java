package io.ryry.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    private static final String TEXT = "“Café” costs €3\r\n\r\nsecond line\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void ordinaryEncodingsGiveTheSameText(String charset, boolean mark) {
        assertThat(TextFiles.decode(((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @Test
    void aStrayWindowsByteDoesNotSpoilTheUtf8AroundIt() {
        assertThat(TextFiles.decode("caf\u00C3\u00A9 \u0093x\u0094".getBytes(ISO_8859_1)))
                .isEqualTo("café “x”");
    }

    @Test
    void anOversizedInputIsRefusedWithoutReadingOn() {
        ByteArrayInputStream input = new ByteArrayInputStream(new byte[1000]);

        assertThatThrownBy(() -> TextFiles.bytes(input, "the input", 100))
                .isInstanceOf(TooLargeException.class)
                .hasMessage("the input is larger than the limit of 100 bytes");
        assertThat(input.available()).isEqualTo(899);
    }

    @Test
    void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("x.txt"), 10))
                .hasMessageEndingWith("x.txt: no such file");
        assertThatThrownBy(() -> TextFiles.read(folder, 10)).hasMessageEndingWith("is a folder, not a file");
    }
}
