package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.fuseki.FusekiException;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void fileIsReadAsAnEditorSavesIt(String encoding) throws IOException {
        String text = (encoding.startsWith("UTF") ? "\uFEFF" : "")
                + "zoë : gruß\\1 \r\n\r\n# The word is 'password'.\r\n" + "bob=MD5:5f4dcc3b5aa765d61d8327deb882cf99";

        try (Running running = serving(Files.writeString(folder.resolve("users"), text, Charset.forName(encoding)))) {
            assertThat(status(running, "zoë:gruß\\1")).isEqualTo(200);
            assertThat(status(running, "bob:password")).isEqualTo(200);
            assertThat(status(running, "zoë:gruß1")).isEqualTo(401);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            ann: secret|bob :: users:2: expected a user, a colon and a password
            ann: :: users:1: expected a user, a colon and a password
            ann: secret,1 :: users:1: a comma may be part of the password
            ann: secret|ann: other :: users:2: this user is listed twice
            |# ann: secret :: users: the file has no users
            """)
    void faultIsNamedWithoutThePassword(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("users"), lines.replace('|', '\n'));

        assertThatThrownBy(() -> new Passwords(file))
                .isInstanceOf(FusekiException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }

    @Test
    void userWhoIsTakenOutOfTheFileIsNoLongerAdmitted() throws IOException {
        Path file = Files.writeString(folder.resolve("users"), "ann: secret\nbob: other\n");
        Passwords passwords = new Passwords(file);
        passwords.loadUsers();
        assertThat(passwords.getUserPrincipal("ann")).isNotNull();

        Files.writeString(file, "bob: other\n");
        passwords.loadUsers();
        assertThat(passwords.getUserPrincipal("ann")).isNull();
        assertThat(passwords.getUserPrincipal("bob")).isNotNull();

        Files.writeString(file, "bob:\n");
        assertThatThrownBy(passwords::loadUsers).isInstanceOf(FusekiException.class);
        assertThat(passwords.getUserPrincipal("bob")).isNull();
    }

    private static Running serving(Path passwords) {
        Settings settings = new Settings("127.0.0.1", 0, "ds", Writing.NOTHING, Optional.of(passwords), Set.of());
        return Running.on(Surf.inMemory(), settings, Limits.DEFAULT);
    }

    private static int status(Running running, String login) {
        String basic = "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
        return Running.send(running.get("$/ping").header("Authorization", basic))
                .statusCode();
    }
}
