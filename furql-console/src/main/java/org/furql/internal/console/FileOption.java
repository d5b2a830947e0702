package org.furql.internal.console;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.table.TablePattern;

/** An option's value, with the file that it is for where it was given as {@code FILE=VALUE}. Else the file is empty. */
record FileOption(String file, String value) {
    private static final Pattern BEFORE_PATTERN = Pattern.compile("=\\s*\\(");

    /** A file's name may hold brackets and {@code =} of its own, and so may a column's. */
    static FileOption ofPattern(String text) {
        Matcher split = BEFORE_PATTERN.matcher(text);
        return !TablePattern.isOne(text) && split.find() ? at(text, split.start()) : new FileOption("", text);
    }

    static FileOption ofColumns(String text) {
        int split = StringUtils.substringBefore(text, ',').lastIndexOf('=');
        return split > 0 ? at(text, split) : new FileOption("", text);
    }

    private static FileOption at(String text, int split) {
        return new FileOption(text.substring(0, split).strip(), text.substring(split + 1));
    }
}
