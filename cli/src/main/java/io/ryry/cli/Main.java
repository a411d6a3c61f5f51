package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Printable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** Exit status: 0 done, 1 failed, 2 wrong usage. Results go to standard output, all else to standard error. */
@Command(
        name = "ryry",
        description = "An unattended radioteletype news station.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    static final List<String> COMMANDS = List.of(
            "init",
            "check",
            "ports",
            "test",
            "up",
            "status",
            "send",
            "withdraw",
            "dlq",
            "format",
            "render",
            "decode",
            "feed",
            "extract",
            "schedule",
            "completion");

    private Main() {}

    public static void main(String[] args) {
        StandardOutput out = new StandardOutput();
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int status = run(new PrintWriter(new OutputStreamWriter(out, UTF_8), true), err, args);
        IOException loss = out.loss();
        if (loss != null) {
            err.println("ryry: standard output cannot be written: " + loss.getMessage());
            status = ExitCode.SOFTWARE;
        }
        System.exit(status);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        RenderJob job = args.length > 0 && args[0].equals("render")
                ? RenderJob.ofPlainArguments(List.of(args).subList(1, args.length))
                : null;
        if (job == null) {
            return parseAndRun(out, err, args);
        }
        try {
            job.run(err);
            return ExitCode.OK;
        } catch (BadInputException | IOException | UncheckedIOException e) {
            return report(e, err);
        }
    }

    private static int parseAndRun(PrintWriter out, PrintWriter err, String... args) {
        // Inspecting a command costs start-up time, so only the one that was named is loaded.
        CommandLine ryry = withCommands(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        int status = ryry.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof BadInputException
                            || failure instanceof IOException
                            || failure instanceof UncheckedIOException
                            || failure instanceof InterruptedException) {
                        return report(failure, err);
                    }
                    throw failure;
                })
                .execute(args);
        out.flush();
        return status;
    }

    static CommandLine withCommands(List<String> names) {
        CommandLine ryry = new CommandLine(new Main());
        for (String name : names) {
            ryry.addSubcommand(command(name));
        }
        return ryry;
    }

    private static Class<?> command(String name) {
        return switch (name) {
            case "init" -> InitCommand.class;
            case "check" -> CheckCommand.class;
            case "ports" -> PortsCommand.class;
            case "test" -> TestCommand.class;
            case "completion" -> CompletionCommand.class;
            case "up" -> UpCommand.class;
            case "status" -> StatusCommand.class;
            case "send" -> SendCommand.class;
            case "withdraw" -> WithdrawCommand.class;
            case "dlq" -> DlqCommand.class;
            case "format" -> FormatCommand.class;
            case "render" -> RenderCommand.class;
            case "decode" -> DecodeCommand.class;
            case "feed" -> FeedCommand.class;
            case "extract" -> ExtractCommand.class;
            case "schedule" -> ScheduleCommand.class;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof BadOptionException option) {
            err.println("ryry: --" + Printable.line(option.reason()));
            return ExitCode.USAGE;
        }
        err.println("ryry: " + Printable.line(String.valueOf(failure.getMessage())));
        return ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ryry " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
