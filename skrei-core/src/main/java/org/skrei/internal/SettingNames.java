package org.skrei.internal;

import java.util.function.Predicate;
import org.skrei.InputException;

/** Sentences name a setting by its key in backticks, as in `fbar`. Only the command line knows it as an option. */
public final class SettingNames {
    private static final char MARK = '`';

    private SettingNames() {}

    public static String of(String key) {
        return MARK + key + MARK;
    }

    /** The refusal of a named value. If the name starts with a setting, the refusal is about that setting. */
    public static InputException refusal(String name, String rest) {
        int end = name.indexOf(MARK, 1);
        return end > 0 && name.charAt(0) == MARK
                ? InputException.about(name.substring(1, end), (name.substring(end + 1) + rest).stripLeading())
                : new InputException(name + rest);
    }

    /** The text with its settings written as options. Other words in backticks may be the user's, and stay. */
    public static String asOptions(String text, Predicate<String> isKey) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        int open = text.indexOf(MARK);
        for (int close = text.indexOf(MARK, open + 1); close > 0; close = text.indexOf(MARK, close + 1)) {
            if (open >= done && isKey.test(text.substring(open + 1, close))) {
                result.append(text, done, open).append("--").append(text, open + 1, close);
                done = close + 1;
            }
            open = close;
        }
        return result.append(text, done, text.length()).toString();
    }
}
