package io.ryry.cli;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.Mode;
import io.ryry.teletype.Alphabet;
import io.ryry.wire.Priority;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.PttConfig;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

@Command(
        name = "completion",
        description = {
            "Prints a script with which bash or zsh completes commands and flags.",
            "To use it, put this in ~/.bashrc or ~/.zshrc: source <(ryry completion)"
        })
final class CompletionCommand extends Subcommand implements Runnable {
    /** These flags take text, so that the libraries give the errors, and picocli does not know their choices. */
    private static final Map<String, List<String>> CHOICES = Map.of(
            "--mode", names(Mode.values()),
            "--alphabet", names(Alphabet.values()),
            "--priority", names(Priority.values()),
            "--keyer", names(KeyerConfig.Type.values()),
            "--ptt", names(PttConfig.By.values()),
            "--machine", List.of("printer", "radio", "web"),
            "--style", List.of("full", "compact", "headlines"));

    @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh; one script serves both.")
    String shell = "bash";

    @Override
    public void run() {
        if (!shell.matches("bash|zsh")) {
            throw new BadInputException("there is completion for bash and zsh, but not for " + Printable.quote(shell));
        }
        CommandLine ryry = Main.withCommands(Main.COMMANDS);
        ryry.getSubcommands().values().forEach(command -> offerChoices(command.getCommandSpec()));
        // A FILE|- argument is text to picocli, so the shell must go on offering files where the script offers nothing.
        out().print(AutoComplete.bash("ryry", ryry).replace("compopt +o default", "compopt -o default"));
    }

    private static void offerChoices(CommandSpec command) {
        CHOICES.forEach((flag, choices) -> {
            OptionSpec option = command.optionsMap().get(flag);
            if (option != null) {
                command.remove(option);
                command.addOption(
                        option.toBuilder().completionCandidates(choices).build());
            }
        });
    }

    private static List<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Options::name).toList();
    }
}
