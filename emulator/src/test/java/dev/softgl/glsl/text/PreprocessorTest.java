package dev.softgl.glsl.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.glsl.Environment;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.ShaderStage;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables a dollar sign ends a line. */
class PreprocessorTest {
    private static String run(String source) {
        Log log = new Log();
        String result = run(source, log);
        assertEquals(0, log.errors(), log.text());
        return result;
    }

    private static String run(String source, Log log) {
        Environment environment = new Environment(1, 0).with(Extension.FRAG_DEPTH);
        List<Token> tokens = Preprocessor.run(source.replace('$', '\n'), ShaderStage.FRAGMENT, environment, log)
                .tokens();
        return tokens.subList(0, tokens.size() - 1).stream().map(Token::text).collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            arguments are expanded first @ #define f(x) x+x$#define g 2$f(f(g)) @ 2 + 2 + 2 + 2
            a macro is not expanded within itself @ #define a b a$#define b a$a @ a a
            a name without arguments stays @ #define f(x) x$f f$(1) @ f 1
            a replacement may start a call @ #define f(x) [x]$#define g f$g(1) @ [ 1 ]
            commas in parentheses do not split @ #define f(x, y) y$f((1, 2), (3, 4)) @ ( 3 , 4 )
            one branch is taken @ #if 0$a$#elif 2 > 1$b$#elif 1/0$c$#else$d$#endif @ b
            skipped text may hold anything @ #ifdef X$"\\u #bad$#if$#else junk$#endif$#endif$a @ a
            a comment hides a directive @ #if 0$/*$#endif$*/$#endif$a @ a
            logic does not evaluate what it skips @ #if defined(X) && X > 1 || !defined X$a$#endif @ a
            line and file can be set @ #line 7 3$__LINE__ __FILE__ __VERSION__ @ 7 3 100
            joined lines still count @ a\\$b __LINE__$__LINE__ @ ab 2 3
            only enabled extensions have macros @ GL_EXT_frag_depth GL_EXT_draw_buffers @ 1 GL_EXT_draw_buffers
            """)
    void expands(String behavior, String source, String expected) {
        assertEquals(expected, run(source));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            $#error not "so" @ 0:2: '#error' : not "so"
            a$#version 100 @ must come before
            a$#if X$#endif @ undefined identifier
            a$#define D defined(X)$#if D$#endif @ 'defined' : undefined identifier
            a$#define A 1$#define A 2 @ macro redefined
            a$#define GL_A @ reserved
            a$#undef GL_ES @ predefined
            a$#if 1 @ no #endif
            a$#if 1$#else$#else$#endif @ after #else
            a$#extension GL_none : require @ not supported
            a$#define f(x) x$f(1, 2) @ takes 1 arguments
            a /* b @ does not end
            a " @ invalid character
            """)
    void rejects(String source, String reason) {
        Log log = new Log();
        try {
            run(source, log);
        } catch (CompileError fatal) {
            log.end(fatal);
        }
        assertTrue(log.errors() == 1 && log.text().contains(reason), log.text());
    }

    @Test
    void everyKindOfLineEndCountsOnce() {
        assertEquals("a 4", run("#define A\ta\r\n// 你好 \uD83D\uDE00\rA \\\r\n__LINE__"));
    }

    @Test
    void aByteOrderMarkIsNamed() {
        assertTrue(assertThrows(CompileError.class, () -> run("\uFEFF#version 100"))
                .getMessage()
                .contains("byte-order mark"));
    }
}
