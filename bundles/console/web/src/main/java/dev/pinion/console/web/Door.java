package dev.pinion.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides who gets in.
 *
 * @param hosts the names of this machine, in lower case
 * @param token empty if none could be made
 * @param locked whether every request takes the token, as other machines can connect
 */
record Door(Set<String> hosts, Optional<String> token, boolean locked) {
    static final String COOKIE = "pinion-token";

    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[\\w.-]+)(:\\d{1,5})?");
    private static final Pattern ADDRESS = Pattern.compile("\\[(.+)]|(\\d{1,3}(?:\\.\\d{1,3}){3})");

    /** Throws unless a request is for this machine, from the console's own pages or no page, and has any token. */
    void check(HttpServletRequest request) {
        String host = Objects.toString(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
        Matcher parts = HOST.matcher(host);
        if (!parts.matches() || !(hosts.contains(parts.group(1)) || isOurs(parts.group(1)))) {
            throw new Refusal(403, "this machine is not known by that name; add it to hosts in [web]");
        }
        String origin = request.getHeader("Origin");
        boolean link = "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
                && request.getRequestURI().equals("/");
        boolean foreign = !link
                && Objects.toString(request.getHeader("Sec-Fetch-Site"), "").matches("(cross|same)-site");
        if (foreign
                || (origin != null
                        && !origin.toLowerCase(Locale.ROOT)
                                .replaceFirst("^https?://", "")
                                .equals(host))) {
            throw new Refusal(403, "pages from elsewhere may not use the console");
        }
        if (locked && offers(request).noneMatch(this::opens)) {
            throw new Refusal(401, "this takes the token: open the address that sudo pinion console prints");
        }
    }

    /** Throws unless a request has the token, or comes from an account that could as well write to the home. */
    void requireOwner(HttpServletRequest request) throws IOException {
        if (offers(request).noneMatch(this::opens)
                && !new Accounts(Path.of("/"))
                        .isTrusted(
                                new InetSocketAddress(
                                        InetAddress.ofLiteral(request.getRemoteAddr()), request.getRemotePort()),
                                new InetSocketAddress(
                                        InetAddress.ofLiteral(request.getLocalAddr()), request.getLocalPort()))) {
            throw new Refusal(
                    401,
                    "installing code takes the token, unless you are root,"
                            + " Pinion's user or in its group: open the address that sudo pinion console prints");
        }
    }

    boolean opens(String offered) {
        return token.filter(ours -> MessageDigest.isEqual(ours.getBytes(UTF_8), offered.getBytes(UTF_8)))
                .isPresent();
    }

    private static Stream<String> offers(HttpServletRequest request) {
        Stream<String> cookies = Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(COOKIE))
                .map(Cookie::getValue);
        Stream<String> bearer = Stream.ofNullable(request.getHeader("Authorization"))
                .map(text -> text.replaceFirst("(?i)^Bearer +", ""));
        Stream<String> link = Stream.ofNullable(request.getQueryString()).map(text -> text.replaceFirst("^token=", ""));
        return Stream.of(cookies, bearer, link).flatMap(offers -> offers);
    }

    /** No name is ever looked up, as whoever owns one can point it here. */
    private static boolean isOurs(String host) {
        Matcher literal = ADDRESS.matcher(host);
        try {
            if (!literal.matches()) {
                return false;
            }
            InetAddress address = InetAddress.ofLiteral(Objects.requireNonNullElse(literal.group(1), host));
            return address.isLoopbackAddress() || NetworkInterface.getByInetAddress(address) != null;
        } catch (IllegalArgumentException | SocketException _) {
            return false;
        }
    }
}
