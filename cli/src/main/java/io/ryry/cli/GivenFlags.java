package io.ryry.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A group of flags whose values stay text, so that the library gives the defaults and errors, as for station.yaml. */
abstract class GivenFlags {
    @Spec
    CommandSpec flags = CommandSpec.create();

    /** Only the flags that were given, under their names without the dashes. */
    Map<String, Object> toMap() {
        Map<String, Object> given = new LinkedHashMap<>();
        flags.options().stream()
                .filter(flag -> flag.getValue() != null)
                .forEach(flag -> given.put(flag.longestName().substring(2), flag.getValue()));
        return given;
    }

    final void text(String name, String label, String description) {
        flags.addOption(OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build());
    }

    final void toggle(String name, String description) {
        flags.addOption(OptionSpec.builder(name)
                .type(Boolean.class)
                .description(description)
                .build());
    }
}
