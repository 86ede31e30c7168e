package dev.inquest.features.internal.syntax;

import java.util.ArrayDeque;
import java.util.Queue;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import uvl.UVLJavaLexer;

/**
 * The library's lexer without two costs. Its one predicate, on spaces at the very start, keeps
 * ANTLR from storing the start state. And its queue gains a token with each line, and is searched
 * in quadratic time at the end.
 */
final class UvlLexer extends UVLJavaLexer {
  private final Queue<Token> emitted = new ArrayDeque<>();

  UvlLexer(String text) {
    super(CharStreams.fromString(text));
    // A table of its own, as other users of the library need the predicate.
    DFA[] states = {new DFA(getATN().getDecisionState(0), 0)};
    setInterpreter(
        new LexerATNSimulator(this, getATN(), states, new PredictionContextCache()) {
          @Override
          protected boolean evaluatePredicate(
              CharStream input, int rule, int predicate, boolean speculative) {
            return false;
          }

          @Override
          protected ATNConfigSet computeStartState(CharStream input, ATNState start) {
            ATNConfigSet configurations = super.computeStartState(input, start);
            configurations.hasSemanticContext = false;
            return configurations;
          }
        });
  }

  @Override
  public void emit(Token token) {
    setToken(token);
    emitted.add(token);
  }

  @Override
  public Token nextToken() {
    if (emitted.isEmpty()) {
      super.nextToken();
    }
    return emitted.remove();
  }
}
