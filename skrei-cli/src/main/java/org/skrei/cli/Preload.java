package org.skrei.cli;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.logging.Logger;

/** Starts the slow parts of the Java library on a second core, while the first reads the arguments. */
final class Preload implements Runnable {
    private record Key(String name, int number) {}

    static void start() {
        Thread thread = new Thread(new Preload());
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    @SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only the loading counts.
    public void run() {
        try {
            MessageDigest.getInstance("SHA-256").digest(new byte[20_000]);
        } catch (NoSuchAlgorithmException e) {
            return; // The reader that needs it reports this.
        }
        new Key("", 0).equals(new Key("", new Key("", 0).hashCode()));
        NumberFormat.getInstance(Locale.US);
        Logger.getLogger("skrei");
    }
}
