package tirante.app.account.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.web.filter.OncePerRequestFilter;
import tirante.app.web.FilterOrder;

/** Finds who is logged in before a refused request goes on to its error page, which never reads the database. */
@Component
@Order(FilterOrder.ERROR_PAGE_LOGIN)
class ErrorPageLogin extends OncePerRequestFilter {

    private final Logins logins;

    ErrorPageLogin(Logins logins) {
        this.logins = logins;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(request, response);
        try {
            if (HttpStatusCode.valueOf(response.getStatus()).isError()) {
                logins.prepareErrorPage(request);
            }
        } catch (DataAccessException | TransactionException e) {
            logger.debug("The error page will have no account menu", e);
        }
    }
}
