package org.ductile.console.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.ductile.core.InvalidInputException;

/**
 * The API tokens, and the browser sessions made from them. A session is its end signed with the token, so every replica
 * can check it, it does not give the token away, and it ends when the token is replaced.
 */
public final class Tokens {
    public static final String PREFIX = "ductile.auth.tokens.";
    public static final Duration SESSION = Duration.ofDays(7);

    private static final String BEARER = "Bearer ";
    private static final Pattern SETTING = Pattern.compile(Pattern.quote(PREFIX) + "(.{1,200})\\.(token|role)");
    private static final Pattern SIGNED = Pattern.compile("(\\d{1,18})\\.[0-9a-f]{64}");

    private final Map<User, String> secrets = new HashMap<>();
    private final Clock clock;

    /** Takes the settings whose names start with {@link #PREFIX}. */
    public Tokens(Map<String, String> settings, Clock clock) {
        this.clock = clock;
        for (String setting : settings.keySet()) {
            Matcher parts = SETTING.matcher(setting);
            if (!parts.matches()) {
                throw new InvalidInputException(setting, "is unknown; a token has NAME.token and NAME.role");
            }
            String name = parts.group(1);
            String secret = settings.getOrDefault(PREFIX + name + ".token", "");
            if (!secret.matches("[!-~]{16,1000}")) {
                throw new InvalidInputException(
                        PREFIX + name + ".token", "must have 16 to 1000 ASCII characters, and no spaces");
            }
            String role = settings.getOrDefault(PREFIX + name + ".role", "");
            if (!role.equals(Roles.READER) && !role.equals(Roles.OPERATOR)) {
                throw new InvalidInputException(PREFIX + name + ".role", "must be reader or operator");
            }
            User user = new User(name, role);
            if (!secrets.containsKey(user) && secrets.containsValue(secret)) {
                throw new InvalidInputException(PREFIX + name + ".token", "is also another name's token");
            }
            secrets.put(user, secret);
        }
    }

    public boolean isEmpty() {
        return secrets.isEmpty();
    }

    /** The owner of the token in an Authorization header. */
    public Optional<User> bearer(String header) {
        String token = header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
        return secrets.entrySet().stream()
                .filter(known -> same(token, known.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A new session for the owner of a token. */
    public String open(User owner) {
        return sign(owner, clock.instant().plus(SESSION).getEpochSecond());
    }

    public Optional<User> resume(String session) {
        Matcher parts = SIGNED.matcher(session);
        long end = parts.matches() ? Long.parseLong(parts.group(1)) : 0;
        return end <= clock.instant().getEpochSecond()
                ? Optional.empty()
                : secrets.keySet().stream()
                        .filter(user -> same(session, sign(user, end)))
                        .findFirst();
    }

    private String sign(User user, long end) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Objects.requireNonNull(secrets.get(user)).getBytes(UTF_8), mac.getAlgorithm()));
            return end + "." + HexFormat.of().formatHex(mac.doFinal(("session until " + end).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its time depends only on the length of what was given. */
    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
    }
}
