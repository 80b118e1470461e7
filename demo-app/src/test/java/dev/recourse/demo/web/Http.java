package dev.recourse.demo.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.recourse.demo.Demo;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Requests to the tests' own server. */
final class Http {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Http() {}

    static HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(Demo.url() + path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    static HttpResponse<String> post(String path, String type, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(Demo.url() + path))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Sends what the JDK's client will not, and returns the status. */
    static int raw(String request) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Demo.port())) {
            socket.getOutputStream().write(request.replace("\n", "\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    static JsonNode json(HttpResponse<String> response) {
        return JsonMapper.shared().readTree(response.body());
    }

    static String problem(HttpResponse<String> response) {
        return response.statusCode() + " " + json(response).path("detail").asString();
    }

    /** Starts an import, and returns its address. */
    static String start(String policy, String csv) throws IOException, InterruptedException {
        return post("/api/imports?policy=" + policy, "text/csv", csv)
                .headers()
                .firstValue("Location")
                .orElseThrow();
    }

    static JsonNode awaitState(String job, String state) {
        return await().atMost(Duration.ofSeconds(20))
                .pollInterval(Duration.ofMillis(20))
                .until(
                        () -> json(get(job)),
                        view -> view.get("state").asString().equals(state));
    }

    static HttpResponse<String> answer(String job, int question, String restart, String... headers)
            throws IOException, InterruptedException {
        String body = "{\"question\":" + question + ",\"restart\":\"" + restart + "\"}";
        return post(job + "/answer", "application/json", body, headers);
    }
}
