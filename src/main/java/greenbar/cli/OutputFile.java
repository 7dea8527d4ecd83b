package greenbar.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Something that a command writes. A file's text goes to a draft, and takes the file's place only
 * on {@link #commit}, so a failed command leaves an earlier result as it was. A stream is added to.
 */
final class OutputFile implements AutoCloseable {
  private final Path named;
  private final Terminal terminal;
  private final OutputPath.Kind kind;
  private final Optional<DraftFile> draft;
  private final Writer writer;
  private boolean written;

  private OutputFile(Path named, OutputPath path, Terminal terminal) throws IOException {
    this.named = named;
    this.terminal = terminal;
    this.kind = path.kind();
    this.draft =
        kind == OutputPath.Kind.FILE ? Optional.of(DraftFile.of(path.target())) : Optional.empty();
    this.writer =
        switch (kind) {
          case FILE -> Files.newBufferedWriter(draft.orElseThrow().draft());
          case STREAM -> Files.newBufferedWriter(path.target(), StandardOpenOption.APPEND);
          case STANDARD_OUTPUT, STANDARD_ERROR -> Writer.nullWriter();
        };
  }

  /** Refuses a path that is one of {@code taken}, or that cannot be written. */
  static OutputFile open(Path named, Collection<Path> taken, Terminal terminal) {
    try {
      return new OutputFile(named, requireFree(named, taken), terminal);
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  /** Writes a whole file, making its folder if need be. */
  static void save(Path path, String text, Terminal terminal) {
    Path folder = path.toAbsolutePath().getParent();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new Refusal(
          Exit.WRONG_CALL, "cannot write " + path + ": " + e.getFile() + " is no folder");
    } catch (IOException e) {
      throw failure(folder, e);
    }
    try (OutputFile file = open(path, List.of(), terminal)) {
      file.write(text);
      file.commit();
    }
  }

  static OutputPath requireFree(Path named, Collection<Path> taken) {
    try {
      OutputPath path = OutputPath.of(named);
      for (Path other : taken) {
        if (path.clashesWith(other)) {
          throw new Refusal(
              Exit.WRONG_CALL,
              "will not write " + named + ": this command already uses that file as " + other);
        }
      }
      if (Files.isDirectory(named)) {
        throw new Refusal(Exit.WRONG_CALL, "cannot write " + named + ": it is a folder");
      }
      if (!Files.isDirectory(path.target().getParent())) {
        Path folder = (Files.isSymbolicLink(named) ? path.target() : named).getParent();
        throw new Refusal(
            Exit.WRONG_CALL, "cannot write " + named + ": there is no folder " + folder);
      }
      return path;
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  void write(String text) {
    written = true;
    try {
      switch (kind) {
        case STANDARD_OUTPUT -> terminal.print(text);
        case STANDARD_ERROR -> terminal.tell(text);
        case STREAM, FILE -> writer.write(text);
      }
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  void commit() {
    try {
      writer.close();
      if (draft.isPresent()) {
        draft.get().commit();
      }
    } catch (DraftFile.TornCopy e) {
      throw new Refusal(
          Exit.FAULT,
          failure(named, e.reason()).getMessage()
              + "; it is part new, and the whole output is in "
              + e.kept());
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  /** Ends the file of a command that did its work, or failed at it. */
  void finish(Exit exit) {
    if (exit == Exit.DONE || exit == Exit.DIFFERS) {
      commit();
    } else {
      keepUnfinished();
    }
  }

  /** Keeps what a failed run wrote: under the file's name if that is free, otherwise beside it. */
  void keepUnfinished() {
    if (draft.isEmpty() || !Files.exists(draft.get().target())) {
      commit();
    } else if (written) {
      try {
        writer.close();
        Path kept = draft.get().keepAside();
        terminal.tell(
            named + " is left as it was; this run's unfinished output is in " + kept + "\n");
      } catch (IOException e) {
        throw failure(named, e);
      }
    }
  }

  /** Discards the draft unless it was committed. */
  @Override
  public void close() {
    try (writer) {
      if (draft.isPresent()) {
        Files.deleteIfExists(draft.get().draft());
      }
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  static Refusal failure(Path path, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof NoSuchFileException) {
      reason = "its folder is missing, or cannot take new files";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return new Refusal(Exit.FAULT, "cannot write " + path + ": " + reason);
  }
}
