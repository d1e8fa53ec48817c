// The tokens of WGSL and WESL. Only the vocabulary is generated from this file: the lexer is src/Wesl/Syntax/Lexer.cs,
// because several tokens depend on their neighbours. Those are listed first, and their text is in angle brackets.
lexer grammar WeslTokens;

TemplateStart   : '<template start>';  // a `<` that WGSL's template list discovery pairs with a `>`
TemplateEnd     : '<template end>';
AtWithArguments : '<@name(>';          // the `@` of an attribute whose name is followed by `(`, except `@else`
AtBang          : '<@!>';              // the `@` of a module attribute
AtModule        : '<@module>';         // the `@` of `@module path;`
Private         : '<private>';         // `private` just before the keyword of a declaration
Invalid         : '<invalid>';         // anything else, and a comma after a comma; no rule accepts it

Alias       : 'alias';
As          : 'as';
Break       : 'break';
Case        : 'case';
Const       : 'const';
ConstAssert : 'const_assert';
Continue    : 'continue';
Continuing  : 'continuing';
Default     : 'default';
Diagnostic  : 'diagnostic';
Discard     : 'discard';
Else        : 'else';
Enable      : 'enable';
False       : 'false';
Fn          : 'fn';
For         : 'for';
If          : 'if';
Import      : 'import';
Let         : 'let';
Loop        : 'loop';
Override    : 'override';
Package     : 'package';
Public      : 'public';
Requires    : 'requires';
Return      : 'return';
Self        : 'self';
Struct      : 'struct';
Super       : 'super';
Switch      : 'switch';
True        : 'true';
Var         : 'var';
While       : 'while';
Underscore  : '_';

// The name of an attribute is a Name even if it is spelt like a keyword.
Name : [_\p{XID_Start}] [\p{XID_Continue}]*;

// `li`, `lu` and `lf` are wgpu's suffixes.
Number
    : ('0' | [1-9] [0-9]*) ('l'? [iuf] | 'h')?
    | ([0-9]* '.' [0-9]+ | [0-9]+ '.' [0-9]*) ([eE] Exponent)? FloatSuffix?
    | [0-9]+ [eE] Exponent FloatSuffix?
    | '0' [xX] Hex+ ('l'? [iu] | [pP] Exponent FloatSuffix?)?
    | '0' [xX] (Hex* '.' Hex+ | Hex+ '.' Hex*) ([pP] Exponent FloatSuffix?)?
    ;

At           : '@';
Arrow        : '->';
Colon        : ':';
ColonColon   : '::';
Comma        : ',';
Dot          : '.';
Semicolon    : ';';
LeftBrace    : '{';
RightBrace   : '}';
LeftBracket  : '[';
RightBracket : ']';
LeftParen    : '(';
RightParen   : ')';
Bang         : '!';
Tilde        : '~';

Plus         : '+';
Minus        : '-';
Star         : '*';
Slash        : '/';
Percent      : '%';
ShiftLeft    : '<<';
ShiftRight   : '>>';
Less         : '<';
Greater      : '>';
LessEqual    : '<=';
GreaterEqual : '>=';
EqualEqual   : '==';
BangEqual    : '!=';
And          : '&';
Or           : '|';
Xor          : '^';
AndAnd       : '&&';
OrOr         : '||';

Assign         : '=';
CompoundAssign : ('+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>') '=';
Increment      : '++';
Decrement      : '--';  // only before `;` or `)`, so that `a--b` is a subtraction

Blank        : [ \t\n\u000B\f\r\u0085\u200E\u200F\u2028\u2029]+ -> skip;
LineComment  : '//' ~[\n\u000B\f\r\u0085\u2028\u2029]* -> skip;
BlockComment : '/*' (BlockComment | .)*? '*/' -> skip;

fragment Hex         : [0-9a-fA-F];
fragment Exponent    : [+\-]? [0-9]+;
fragment FloatSuffix : 'l'? 'f' | 'h';
