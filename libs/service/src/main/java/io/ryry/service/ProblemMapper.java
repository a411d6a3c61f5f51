package io.ryry.service;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.ryry.input.BadInputException;
import io.ryry.input.TooLargeException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into a problem reply. */
public final class ProblemMapper {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    @ServerExceptionMapper({Exception.class, WebApplicationException.class, MismatchedInputException.class})
    public Response map(Exception failure) {
        return problem(failure).response();
    }

    private static Problem problem(Throwable failure) {
        if (failure instanceof ProblemException refusal) {
            return refusal.problem();
        }
        if (failure instanceof BadInputException bad) {
            return Problem.of(bad instanceof TooLargeException ? 413 : 400, bad.reason());
        }
        if (failure instanceof OutageException) {
            return Problem.of(503, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof JsonProcessingException json) {
            return json.getCause() instanceof BadInputException bad
                    ? problem(bad)
                    : Problem.of(400, "the body is not the JSON that this route takes");
        }
        if (failure instanceof WebApplicationException web) {
            return web.getCause() instanceof JsonProcessingException json
                    ? problem(json)
                    : Problem.of(web.getResponse().getStatus(), "see /q/openapi for the routes and what they take");
        }
        LOG.error("a request failed", failure);
        return Problem.of(500, "the service failed; its log has the cause");
    }
}
