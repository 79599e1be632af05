package dev.formwork.runtime.store;

/** The store cannot be opened, read or written. The message says why and holds no form data. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a refusal of the store's own. */
  public StoreException(String message) {
    super(message);
  }

  /** Reports a failure of the database or the disk. */
  public StoreException(String message, Throwable cause) {
    super(message, cause);
  }
}
