// The syntax of WGSL, WESL and Wesl's extensions. After a change, run scripts/generate-parser.
//
// Every choice is made on one token (LL(1)), so the generated parser never simulates its automaton. That makes the grammar
// wider than the language in a few places, each marked "checked". A list is written `x (',' x?)*`, which allows one trailing
// comma and no more, because a comma after a comma is an Invalid token.
parser grammar WeslParser;

options { tokenVocab = WeslTokens; superClass = ParserBase; }

// ---- Module scope. A source is a sequence of items; checked: imports and directives come before declarations.

item
    : attribute*
      ( ('public' | Private)?  // checked: an import is never private
        (importStatement | function | structure | (variable | constant | overridable | typeAlias) ';')
      | (extensionDirective | diagnosticDirective | moduleName | moduleAttribute | assertion)? ';'
      | itemBlock
      )
    ;

itemBlock : '{' item* '}';  // checked: it has a condition

importStatement : 'import' anchor? (importList | importPath) ';';
importList      : '{' importPath (',' importPath?)* '}';
importPath      : Name ('::' (importList | importPath) | 'as' Name)? | '*';

extensionDirective  : ('enable' | 'requires') Name (',' Name?)*;
diagnosticDirective : 'diagnostic' '(' Name ',' Name ('.' Name)? ','? ')';
moduleName          : AtModule Name ('package' | Name) ('::' Name)*;
moduleAttribute     : AtBang '!' Name arguments?;

// ---- Declarations

variable    : 'var' templateList? Name (':' type)? ('=' expression)?;
constant    : 'const' Name (':' type)? '=' expression;
overridable : 'override' Name (':' type)? ('=' expression)?;
letBinding  : 'let' Name (':' type)? '=' expression;
typeAlias   : 'alias' Name '=' type;
assertion   : 'const_assert' expression;

structure : 'struct' Name templateParameters? '{' member (',' member?)* '}';
member    : attribute* Name ':' type;

function  : 'fn' Name templateParameters? '(' (parameter (',' parameter?)*)? ')' result? body;
parameter : attribute* Name ':' type;
result    : '->' attribute* type;

templateParameters : TemplateStart Name (',' Name?)* TemplateEnd;

// Checked: the arguments of the attributes that WGSL and WESL define.
attribute : '@' Name | AtWithArguments Name arguments;

// ---- Statements

body  : attribute* '{' statement* '}';
block : '{' statement* '}';

statement
    : attribute*
      ( block | ifStatement | switchStatement | loopStatement | forStatement | whileStatement | continuingStatement
      | (variable | constant | letBinding | action | returnStatement | breakStatement | assertion | 'continue' | 'discard')? ';'
      )
    ;

// Checked: an assignment or increment has a target that can be written, and anything else is a call.
action
    : '_' '=' expression
    | unary (('=' | CompoundAssign) expression | '++' | '--')?
    ;

ifStatement     : 'if' expression body ('else' ('if' expression)? body)*;  // checked: a plain `else` is the last
switchStatement : 'switch' expression attribute* '{' switchClause+ '}';
switchClause    : attribute* ('case' caseSelector (',' caseSelector?)* | 'default') ':'? body;
caseSelector    : 'default' | expression;
loopStatement   : 'loop' body;
forStatement    : 'for' '(' forClause? ';' expression? ';' forClause? ')' body;
forClause       : attribute* (variable | constant | letBinding | action);  // checked: only the first declares
whileStatement  : 'while' expression body;
returnStatement : 'return' expression?;

continuingStatement : 'continuing' body;         // checked: it ends a loop
breakStatement      : 'break' ('if' expression)?;  // checked: `break if` ends a continuing block

// ---- Expressions. Precedence is applied afterwards; checked: the operators that WGSL does not let mix.

expression : unary (binaryOperator unary)*;

unary
    : ('-' | '!' | '~' | '*' | '&')*
      (reference | Number | 'true' | 'false' | '(' expression ')')
      ('[' expression ']' | '.' Name)*
    ;

binaryOperator
    : '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '<' | '>' | '<=' | '>=' | '==' | '!=' | '&' | '|' | '^' | '&&' | '||'
    ;

reference    : anchor? Name ('::' Name)* templateList? arguments?;
type         : anchor? Name ('::' Name)* templateList?;
anchor       : 'package' '::' | ('super' '::')+;
templateList : TemplateStart expression (',' expression?)* TemplateEnd;
arguments    : '(' (expression (',' expression?)*)? ')';
