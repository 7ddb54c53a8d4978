package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer.FrameOptionsConfig;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tirante.app.account.Person;
import tirante.app.account.access.ApiTokens;
import tirante.app.web.ContentPolicy;

/**
 * Sets up two filter chains: the API accepts only bearer tokens, and pages only the login's cookie. What is not listed
 * here is public, so that an unknown address answers 404; RouteAccessIT holds every route to a stated rule.
 */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration implements WebMvcConfigurer {
    private final Visitor visitor;

    SecurityConfiguration(Visitor visitor) {
        this.visitor = visitor;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(visitor);
    }

    @Bean
    PasswordEncoder passwordEncoder() {
        return PasswordEncoderFactories.createDelegatingPasswordEncoder();
    }

    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http, ApiTokens tokens, ApiRefusals refusals) {
        return common(http, request -> Bearer.token(request).flatMap(tokens::holder))
                .securityMatcher("/api/v1/**")
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .exceptionHandling(handling -> handling.authenticationEntryPoint(refusals))
                .authorizeHttpRequests(routes -> routes.requestMatchers(
                                "/api/v1/projects/**", "/api/v1/teams/**", "/api/v1/tokens/current")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pages(HttpSecurity http, Logins logins) {
        PageRefusals refusals = new PageRefusals();
        return common(http, logins::person)
                .csrf(csrf -> csrf.csrfTokenRepository(FormTokens.inCookie())
                        .csrfTokenRequestHandler(new FormTokens())
                        // These routes store nothing, so a forged request to them does no harm.
                        .ignoringRequestMatchers(
                                "/calculator/**", "/design/**", "/truss/**", "/examples/**", "/api/**"))
                .logout(logout -> logout.logoutSuccessUrl("/login?out"))
                .exceptionHandling(
                        handling -> handling.authenticationEntryPoint(refusals).accessDeniedHandler(refusals))
                .authorizeHttpRequests(routes -> routes.requestMatchers("/admin/**")
                        .hasAuthority(PersonContexts.ADMINISTRATOR)
                        .requestMatchers("/teach/**")
                        .hasAuthority(PersonContexts.INSTRUCTOR)
                        .requestMatchers("/projects/**", "/teams/**", "/account/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    private static HttpSecurity common(HttpSecurity http, Function<HttpServletRequest, Optional<Person>> identify) {
        return http.securityContext(context -> context.securityContextRepository(new PersonContexts(identify)))
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(ContentPolicy.PAGE))
                        .frameOptions(FrameOptionsConfig::sameOrigin)
                        // One-time links hold their secret in the address, which must not reach other sites.
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .httpStrictTransportSecurity(hsts -> hsts.includeSubDomains(false))
                        .permissionsPolicyHeader(
                                permissions -> permissions.policy("camera=(), geolocation=(), microphone=()")));
    }
}
