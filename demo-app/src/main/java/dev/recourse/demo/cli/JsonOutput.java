package dev.recourse.demo.cli;

import dev.recourse.demo.airports.Airport;
import dev.recourse.demo.inbox.ParkedRow;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.ErrorLog;
import dev.recourse.demo.report.Summary;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** What the commands print for programs: each call writes one object on one line. */
final class JsonOutput {

    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private JsonOutput() {}

    static void report(PrintWriter out, PolicyName policy, Summary summary, ErrorLog errors) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject().writePOJOProperty("policy", policy);
            JSON.valueToTree(summary).forEachEntry(json::writePOJOProperty);
            json.writeArrayPropertyStart("rejections");
            errors.forEach(json::writePOJO);
            json.writeEndArray().writeEndObject();
        }
        out.print('\n');
    }

    static void failure(PrintWriter out, String message) {
        out.print(JSON.createObjectNode()
                .put("status", "failed")
                .put("rows", 0)
                .put("imported", 0)
                .put("errors", 0)
                .put("warnings", 0)
                .put("failure", message));
        out.print('\n');
    }

    static void airport(PrintWriter out, Airport airport) {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject()
                    .writeStringProperty("ident", airport.ident())
                    .writeStringProperty("type", airport.type())
                    .writeStringProperty("name", airport.name())
                    .writeNumberProperty("latitude_deg", shortest(airport.latitude()))
                    .writeNumberProperty("longitude_deg", shortest(airport.longitude()))
                    .writeNumberProperty("elevation_ft", shortest(airport.elevation()))
                    .writeStringProperty("iso_country", airport.country())
                    .writeStringProperty("municipality", airport.municipality())
                    .writeStringProperty("gps_code", airport.gpsCode())
                    .writeStringProperty("iata_code", airport.iataCode())
                    .writeEndObject();
        }
        out.print('\n');
    }

    static void parked(PrintWriter out, ParkedRow parked) {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject()
                    .writeNumberProperty("id", parked.id())
                    .writeNumberProperty("line", parked.row().line())
                    .writePOJOProperty("errors", parked.problems())
                    .writePOJOProperty("cells", parked.row().cells());
            if (parked.row().defect() != null) {
                json.writePOJOProperty("as_read", parked.row().asRead());
            }
            json.writeEndObject();
        }
        out.print('\n');
    }

    /** An elevation of 83 feet is printed as it was in the file, not as 83.0. */
    private static @Nullable BigDecimal shortest(@Nullable Double number) {
        return number == null ? null : BigDecimal.valueOf(number).stripTrailingZeros();
    }
}
