package org.furql.internal.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.fuseki.FusekiException;
import org.apache.jena.fuseki.main.sys.JettyLib;
import org.eclipse.jetty.security.PropertyUserStore;
import org.eclipse.jetty.util.security.Credential;
import org.furql.internal.input.Encoding;

/**
 * The users of a file of {@code user: password} lines, which is read again when it changes. Jetty's own reader takes a
 * byte-order mark for part of a name, cuts a password at a comma, and admits a user who has no password.
 */
final class Passwords extends PropertyUserStore {
    private static final int SECONDS_BETWEEN_LOOKS = 5;

    private final Path file;

    /** @throws FusekiException if the file cannot be read, or has a fault */
    Passwords(Path file) {
        this.file = file;
        read(file);
        setConfig(JettyLib.newResource(file.toAbsolutePath().toString()));
        setReloadInterval(SECONDS_BETWEEN_LOOKS);
    }

    /** While the file has a fault, nobody is admitted. */
    @Override
    protected void loadUsers() {
        Map<String, Credential> users = Map.of();
        try {
            users = read(file);
            users.forEach((name, password) -> addUser(name, password, new String[0]));
        } finally {
            _users.keySet().retainAll(users.keySet());
        }
    }

    /** No message quotes a line, which may hold a password. */
    private static Map<String, Credential> read(Path file) {
        Map<String, Credential> users = new HashMap<>();
        List<String> lines = lines(file);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String place = file + ":" + (i + 1) + ": ";
            String[] parts = line.split("\\s*[:=]\\s*", 2);
            if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
                throw new FusekiException(place + "expected a user, a colon and a password");
            } else if (parts[1].contains(",")) {
                throw new FusekiException(place + "a comma may be part of the password, or start Jetty's roles\n"
                        + "Roles mean nothing here, so leave them out. Choose a password without a comma.");
            } else if (users.put(asReceived(parts[0]), Credential.getCredential(asReceived(parts[1]))) != null) {
                throw new FusekiException(place + "this user is listed twice");
            }
        }
        if (users.isEmpty()) {
            throw new FusekiException(file + ": the file has no users; write one 'user: password' on each line");
        }
        return users;
    }

    private static List<String> lines(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new FusekiException("cannot read the passwords in " + file);
            }
            byte[] bytes = Files.readAllBytes(file);
            return Encoding.detect(new ByteArrayInputStream(bytes), Optional.empty())
                    .reader(new ByteArrayInputStream(bytes))
                    .lines()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw new FusekiException("cannot read the passwords in " + file, unreadable);
        }
    }

    /** Clients send UTF-8, and Jetty takes each byte for a character. */
    private static String asReceived(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
