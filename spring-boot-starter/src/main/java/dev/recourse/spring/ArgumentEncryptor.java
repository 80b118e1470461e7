package dev.recourse.spring;

/**
 * Encrypts the {@code @Sensitive} arguments of parked calls. Declare one as a bean; without it, such a method is refused.
 * It must go on decrypting what it has once encrypted, for as long as those calls are kept.
 */
public interface ArgumentEncryptor {
    /** Encrypts the JSON of one argument. */
    String encrypt(String json);

    /** Undoes {@link #encrypt}. */
    String decrypt(String encrypted);
}
