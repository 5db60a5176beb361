package org.aliquot.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.aliquot.events.Product;
import org.aliquot.study.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code aliquot} command. */
@Command(
    name = "aliquot",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Aliquot.Version.class,
    sortOptions = false,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    description = "When vaccine is scarce, is it worth giving more people a smaller dose?",
    subcommands = {
      RunCommand.class,
      EconomicsCommand.class,
      TraceCommand.class,
      CheckCommand.class,
      GuiCommand.class
    })
public final class Aliquot {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Product.NAME + " " + Product.version()};
    }
  }

  private final Terminal terminal;

  private Aliquot(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    System.exit(execute(Terminal.ofProcess(), args));
  }

  static int execute(Terminal terminal, String... args) {
    CommandLine commands =
        new CommandLine(new Aliquot(terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, given) -> refuseUsage(fault, terminal.err()))
            .setExecutionExceptionHandler(
                (fault, command, parsed) -> report(fault, terminal.err()));
    try {
      int code = commands.execute(args);
      if (code == 0 && terminal.out().checkError()) {
        terminal.err().println("aliquot: standard output cannot be written");
        return FAILED;
      }
      return code;
    } catch (OutOfMemoryError e) {
      terminal
          .err()
          .println(
              "aliquot: out of memory; use fewer --threads, or give Java more, as in"
                  + " JAVA_OPTS=-Xmx8g");
      return FAILED;
    }
  }

  Terminal terminal() {
    return terminal;
  }

  private static int refuseUsage(CommandLine.ParameterException fault, PrintWriter err) {
    CommandLine command = fault.getCommandLine();
    if (command.getParent() == null && !(fault instanceof CommandLine.UnmatchedArgumentException)) {
      command.usage(err);
      return BAD_INPUT;
    }
    err.println("aliquot: " + fault.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return BAD_INPUT;
  }

  private static int report(Exception fault, PrintWriter err) {
    if (fault instanceof BadInputException || fault instanceof UncheckedIOException) {
      err.println("aliquot: " + fault.getMessage());
      return fault instanceof BadInputException ? BAD_INPUT : FAILED;
    }
    err.println(
        "aliquot: this is a fault in Aliquot, not in your input. Please report it with these"
            + " lines:");
    fault.printStackTrace(err);
    return FAILED;
  }
}
