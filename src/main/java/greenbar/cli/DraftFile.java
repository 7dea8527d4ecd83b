package greenbar.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** The next contents of a file, kept apart until they are whole. */
record DraftFile(Path target, Path draft) {
  /** A copy stopped part of the way, as on a full disk. The draft was kept. */
  static final class TornCopy extends IOException {
    private static final long serialVersionUID = 1L;

    private final String kept;

    private TornCopy(IOException reason, Path kept) {
      super(reason);
      this.kept = kept.toString();
    }

    IOException reason() {
      return (IOException) getCause();
    }

    String kept() {
      return kept;
    }
  }

  static DraftFile of(Path target) throws IOException {
    Path draft = target.resolveSibling(".greenbar-" + System.nanoTime() + ".draft");
    if (!Files.exists(target)) {
      Files.createFile(draft);
    } else if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    } else if (Files.isWritable(target.getParent()) && Files.isReadable(target)) {
      // Only a copy brings along the mode, the owner and the access list.
      Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
    } else {
      draft = Files.createTempFile("greenbar-", ".draft");
    }
    draft.toFile().deleteOnExit();
    return new DraftFile(target, draft);
  }

  /** Renames the draft where that changes nothing but the contents, and otherwise copies it. */
  void commit() throws IOException {
    if (!Files.exists(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } else if (!canStandIn() || !renamed()) {
      FileChannel file = FileChannel.open(target, StandardOpenOption.WRITE);
      try (file;
          OutputStream out = Channels.newOutputStream(file)) {
        file.truncate(Files.copy(draft, out));
      } catch (IOException e) {
        throw new TornCopy(e, keepAside());
      }
    }
  }

  private boolean canStandIn() throws IOException {
    String identity = "unix:nlink,uid,gid,mode,dev";
    return target.getFileSystem().supportedFileAttributeViews().contains("unix")
        && Files.readAttributes(target, identity).equals(Files.readAttributes(draft, identity));
  }

  /** A file that is mounted on its own can be written, but not replaced. */
  private boolean renamed() throws IOException {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }

  /** Keeps the draft under a name that is free, and gives that name. */
  Path keepAside() throws IOException {
    String name = target.getFileName() + ".partial";
    Path free = draft.resolveSibling(name);
    for (int copy = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); copy++) {
      free = draft.resolveSibling(name + copy);
    }
    return Files.move(draft, free);
  }
}
