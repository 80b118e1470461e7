package dev.recourse.spring.internal.web;

import dev.recourse.internal.integration.ForeignCode;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.springframework.web.filter.OncePerRequestFilter;

/** Returns the warnings of a servlet request, as far as they come before the response is committed. */
final class ServletWarningsFilter extends OncePerRequestFilter {
    private static final String ATTRIBUTE = RequestWarnings.class.getName();

    private final WebProperties.Warnings settings;

    ServletWarningsFilter(WebProperties.Warnings settings) {
        this.settings = settings;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        RequestWarnings warnings = request.getAttribute(ATTRIBUTE) instanceof RequestWarnings earlier
                ? earlier
                : new RequestWarnings(settings);
        request.setAttribute(ATTRIBUTE, warnings);
        Response sending = new Response(response, warnings);
        try {
            ForeignCode.watchWarnings(warnings::hear, () -> chain.doFilter(request, sending));
        } catch (ServletException | IOException | RuntimeException e) {
            throw e;
        } catch (Exception undeclared) {
            throw new ServletException(undeclared);
        } finally {
            // Another thread may be writing the response by now. The dispatch that ends the request sends the rest.
            if (!isAsyncStarted(request)) {
                sending.send();
            }
        }
    }

    /** Adds the headers before anything that may commit the response. */
    private static final class Response extends HttpServletResponseWrapper {
        private final RequestWarnings warnings;

        Response(HttpServletResponse response, RequestWarnings warnings) {
            super(response);
            this.warnings = warnings;
        }

        void send() {
            if (!isCommitted()) {
                warnings.send(this::addHeader, this::setHeader);
            }
        }

        @Override
        public ServletOutputStream getOutputStream() throws IOException {
            send();
            return super.getOutputStream();
        }

        @Override
        public PrintWriter getWriter() throws IOException {
            send();
            return super.getWriter();
        }

        @Override
        public void flushBuffer() throws IOException {
            send();
            super.flushBuffer();
        }

        @Override
        public void sendError(int status) throws IOException {
            send();
            super.sendError(status);
        }

        @Override
        public void sendError(int status, String message) throws IOException {
            send();
            super.sendError(status, message);
        }

        @Override
        public void sendRedirect(String location) throws IOException {
            send();
            super.sendRedirect(location);
        }
    }
}
