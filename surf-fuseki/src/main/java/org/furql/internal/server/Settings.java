package org.furql.internal.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Where a server listens, and whom it lets do what. The messages of its checks name the options of {@code furql serve}.
 *
 * @param port 0 for any free one
 * @param name the first step of the dataset's routes
 * @param passwords a file of {@code user: password} lines, which then guards every route
 * @param hostNames what else a request may call a server on loopback, as it does behind a proxy
 * @param origins those whose pages may read
 * @param requestLog takes a line for each request
 */
public record Settings(
        String host,
        int port,
        String name,
        Writing writing,
        Optional<Path> passwords,
        Set<String> hostNames,
        UploadLimits uploads,
        Set<String> origins,
        Optional<Consumer<String>> requestLog) {
    /** What clients may write. */
    public enum Writing {
        NOTHING,
        UPDATES,
        /** LOAD reads any file or URL that the server can. */
        UPDATES_AND_LOAD
    }

    public Settings {
        if (port < 0 || port > 65_535) {
            throw new IllegalArgumentException("--port takes 0 to 65535, and not " + port);
        }
        if (!name.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("--name takes letters, digits, _, . and -, and not '" + name + "'");
        }
        if (!isLoopback(host) && writing != Writing.NOTHING && passwords.isEmpty()) {
            throw new IllegalArgumentException(
                    "--update on " + host + " would let anyone who reaches it write; add --passwd FILE");
        }
        hostNames = Set.copyOf(hostNames);
        origins = origins.stream().map(Origins::normalized).collect(Collectors.toUnmodifiableSet());
    }

    /** With no other origin, and no log. */
    public Settings(
            String host,
            int port,
            String name,
            Writing writing,
            Optional<Path> passwords,
            Set<String> hostNames,
            UploadLimits uploads) {
        this(host, port, name, writing, passwords, hostNames, uploads, Set.of(), Optional.empty());
    }

    /** The same with uploads of any size. */
    public Settings(
            String host, int port, String name, Writing writing, Optional<Path> passwords, Set<String> hostNames) {
        this(host, port, name, writing, passwords, hostNames, UploadLimits.DEFAULT);
    }

    /** Read-only on loopback, at any free port, under the name {@code ds}. */
    public static Settings local() {
        return new Settings("127.0.0.1", 0, "ds", Writing.NOTHING, Optional.empty(), Set.of());
    }

    public static boolean isLoopback(String host) {
        return address(host).isLoopbackAddress();
    }

    InetAddress address() {
        return address(host);
    }

    private static InetAddress address(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new IllegalArgumentException(
                    "--host takes an address of this machine, and not '" + host + "'", unknown);
        }
    }
}
