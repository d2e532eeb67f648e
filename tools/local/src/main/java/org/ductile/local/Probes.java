package org.ductile.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;

/** Asks whether a process on loopback is up, never through a proxy. */
final class Probes {
    private static final int PROBE_MILLIS = 2000;

    private Probes() {}

    static boolean listens(int port) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(Ports.address(port), PROBE_MILLIS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    static boolean isReady(URI endpoint) {
        try {
            HttpURLConnection http = (HttpURLConnection)
                    URI.create(endpoint + "/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            http.setConnectTimeout(PROBE_MILLIS);
            http.setReadTimeout(PROBE_MILLIS);
            try {
                return http.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                http.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }
}
