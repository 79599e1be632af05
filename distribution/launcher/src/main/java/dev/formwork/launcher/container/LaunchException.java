package dev.formwork.launcher.container;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** A reason why a command cannot run. Its message is all that the user is shown. */
public final class LaunchException extends RuntimeException {
  /** A failure that this sentence explains. */
  public LaunchException(String message) {
    super(message);
  }

  /** A failure to do {@code what}, which the cause explains. */
  public LaunchException(String what, Exception cause) {
    super(what + ": " + explain(cause), cause);
  }

  private static String explain(Throwable cause) {
    // The message of these is a bare path.
    if (cause instanceof AccessDeniedException e) {
      return "no permission for " + e.getFile();
    }
    if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
      return cause.getMessage() + " is not a folder";
    }
    if (cause instanceof NoSuchFileException e) {
      return "no such file or folder as " + e.getFile();
    }
    Throwable deeper = cause.getCause();
    if (deeper != null && !(cause instanceof IOException)) {
      return explain(deeper);
    }
    String message = cause.getMessage();
    return message == null ? cause.toString() : message;
  }
}
