package io.ryry.audio.chunk;

import io.ryry.wire.Fields;
import java.util.List;

/** A page and its line codes: all that is needed to render it again. */
public record CodedPage(String text, List<byte[]> lines) {
    public CodedPage {
        Fields.require(text, "text");
        Fields.require(lines, "lines");
    }
}
