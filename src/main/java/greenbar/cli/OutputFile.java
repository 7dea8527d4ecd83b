package greenbar.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;

/**
 * A file that a command writes. The text goes to a draft beside it, which takes the file's place
 * only on {@link #commit}, so a failed command leaves an earlier result as it was.
 */
final class OutputFile implements AutoCloseable {
  private final Path named;
  private final Path target;
  private final Path draft;
  private final Writer writer;
  private boolean written;

  private OutputFile(Path named) throws IOException {
    this.named = named;
    boolean exists = Files.exists(named);
    // A device or a pipe cannot be replaced, and holds no earlier result.
    boolean direct = exists && !Files.isRegularFile(named);
    this.target = exists && !direct ? named.toRealPath() : named.toAbsolutePath();
    this.draft =
        direct ? target : target.resolveSibling(".greenbar-" + System.nanoTime() + ".draft");
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(named.toString());
    }
    this.writer = Files.newBufferedWriter(draft, StandardCharsets.UTF_8);
    if (!direct) {
      draft.toFile().deleteOnExit();
    }
  }

  /** Opens a draft, refusing a path that is one of {@code taken} or that cannot be written. */
  static OutputFile open(Path path, Collection<Path> taken) {
    try {
      for (Path other : taken) {
        if (isSame(path, other)) {
          throw new Refusal(
              Exit.WRONG_CALL,
              "will not write " + path + ": this command already uses that file as " + other);
        }
      }
      if (Files.isDirectory(path)) {
        throw new Refusal(Exit.WRONG_CALL, "cannot write " + path + ": it is a folder");
      }
      if (!Files.isDirectory(path.toAbsolutePath().getParent())) {
        throw new Refusal(
            Exit.WRONG_CALL, "cannot write " + path + ": there is no folder " + path.getParent());
      }
      return new OutputFile(path);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? (Files.isRegularFile(one) && Files.isSameFile(one, other))
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  void write(String text) {
    written = true;
    try {
      writer.write(text);
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  void commit() {
    moveTo(target);
  }

  /** Keeps what a failed run wrote: under the file's name if that is free, otherwise beside it. */
  void keepUnfinished(Terminal terminal) {
    Path free = target;
    for (int copy = 1; !draft.equals(target) && Files.exists(free); copy++) {
      free = target.resolveSibling(target.getFileName() + ".partial" + (copy > 1 ? copy : ""));
    }
    if (!free.equals(target) && !written) {
      return;
    }
    moveTo(free);
    if (!free.equals(target)) {
      terminal.tell(
          named + " is left as it was; this run's unfinished output is in " + free + "\n");
    }
  }

  private void moveTo(Path destination) {
    try {
      writer.close();
      if (!draft.equals(target)) {
        Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(named, e);
    }
  }

  /** Discards the draft unless it was committed. */
  @Override
  public void close() {
    try (writer) {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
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
