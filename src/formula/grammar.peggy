// The grammar of bitprobe's formulas, from the loosest operator to the tightest. docs/language.md says what they mean.
// The braces build the untyped tree of reading/syntax.ts. No two alternatives start alike, so reading takes linear time.
{{
const KEYWORDS = ["and", "or", "not", "if", "then", "else", "for", "in"];
}}
{
const at = () => ({ text: input, start: range().start, end: range().end });
const node = (kind, fields) => ({ kind, ...fields, at: at() });
const operator = (sign) => ({ sign, at: at() });
const call = (name, operands) => node("call", { callee: node("name", { name }), operands, isSign: true });
const chain = (kind, first, rest) =>
  rest.length === 0
    ? first
    : node(kind, { operands: [first, ...rest.map((link) => link[1])], operators: rest.map((link) => link[0]) });
// A scope of integers may have a variable called `not` or `x²`.
const isOwn = (word) => options.names.includes(word);
}

Formula    = Margin @Expression Margin
Definition = _ name:Name _ parameters:("(" _ @Name|.., _ "," _| _ ")" _)? (":=" / "=") _ body:Expression Margin
             { return { name, parameters: parameters ?? [], body }; }

Expression
  = IF _ test:Implication _ ","? _ THEN _ yes:Implication no:(_ ELSE _ @Expression)?
    { return node("if", { test, yes, no }); }
  / first:Implication rest:(
      _ "?" _ yes:Expression _ ":" _ no:Expression { return { yes, no }; }
    / _ IF _ test:Implication _ ELSE _ no:Expression { return { test, no }; }
    )? { return rest ? node("if", { test: first, yes: first, ...rest }) : first; }

Implication  = a:Disjunction b:(_ @Arrow _ @Disjunction)*          { return chain("arrow", a, b); }
Disjunction  = a:Conjunction b:(_ @Or _ @Conjunction)*             { return chain("or", a, b); }
Conjunction  = a:Negation b:(_ @And _ @Negation)*                  { return chain("and", a, b); }
Negation     = Not _ of:Negation { return node("not", { of }); } / Comparison
Comparison   = a:Union b:(_ @Relation _ @Side)*                    { return chain("comparison", a, b); }
Side         = Not _ of:Side { return node("not", { of }); } / Union
Union        = a:Intersection b:(_ @Cup _ @Intersection)*          { return chain("union", a, b); }
Intersection = a:Range b:(_ @Cap _ @Range)*                        { return chain("intersection", a, b); }
Range        = lo:Sum hi:(_ ".." !"." _ @Sum)?                     { return hi ? node("range", { lo, hi }) : lo; }
Sum          = a:Product b:(_ @(Plus / Minus) _ @Product)*         { return chain("sum", a, b); }
Product      = a:Signed b:(_ @(Times / Over / Modulo) _ @Signed)*  { return chain("product", a, b); }
Signed       = sign:(Plus / Minus) _ of:Signed { return node(sign.sign, { of }); } / Power
Power        = base:Atom exponent:(_ ("^" / "**") _ @Signed / Superscript)?
               { return exponent ? node("power", { base, exponent }) : base; }

Atom
  = Number
  / Text
  / callee:Name operands:(_ "(" _ @Operands _ ")")?     { return operands ? node("call", { callee, operands }) : callee; }
  / "(" _ of:Comprehension _   ")"                      { return node("brackets", { of }); }
  / "{" _ operands:Operands _ "}"                       { return node("set", { operands }); }
  / "[" _ operands:Operands _ "]"                       { return node("list", { operands }); }
  / "⌊" _ of:Expression _ "⌋"                           { return call("floor", [of]); }
  / "⌈" _ of:Expression _ "⌉"                           { return call("ceil", [of]); }
  / "√" _ of:Atom                                       { return call("sqrt", [of]); }
  / "∅"                                                 { return node("set", { operands: [] }); }
  / "∞"                                                 { return node("infinity"); }

Operands      = Comprehension|.., _ "," _|
Comprehension = body:Expression clauses:(_ @For)*       { return clauses.length ? node("for", { body, clauses }) : body; }
For           = FOR _ names:Variables _ In _ source:Union tests:(_ IF _ @Implication)*
                { return { names, source, tests, at: at() }; }
Variables     = Names / "(" _ @Names _ ")" / "{" _ @Names _ "}"
Names         = Name|1.., _ "," _|

Arrow    = ("<=>" / "<==>" / "<->" / [⇔⟺↔] / "iff" End)           { return operator("<=>"); }
         / ("=>" / "==>" / "->" / [⇒⟹→] / "implies" End)          { return operator("=>"); }
Or       = ("or" End / "||" / "∨")                                { return operator("or"); }
And      = ("and" End / "&&" / "∧")                               { return operator("and"); }
Not      = "not" End !{ return isOwn("not"); } / "!" / "¬"
Relation = !Arrow @(
           ("<=" / [≤⩽≦])                                         { return operator("<="); }
         / (">=" / [≥⩾≧])                                         { return operator(">="); }
         / sign:[<>⊆⊇]                                            { return operator(sign); }
         / ("===" / "==" / "=")                                   { return operator("=="); }
         / ("!==" / "!=" / "≠")                                   { return operator("!="); }
         / In                                                     { return operator("in"); }
         / ("not" End _ In / "∉")                                 { return operator("not in"); } )
In       = "in" End / "∈"
Cup      = ("|" !"|" / "∪")                                       { return operator("|"); }
Cap      = ("&" !"&" / "∩")                                       { return operator("&"); }
Plus     = "+"                                                    { return operator("+"); }
Minus    = [-−–∖] !">"                                            { return operator("-"); }
Times    = ("*" !"*" / [×·⋅])                                     { return operator("*"); }
Over     = [/÷]                                                   { return operator("/"); }
Modulo   = "%"                                                    { return operator("%"); }

Number "a number"
  = ([0-9]+ ("." [0-9]+)? / "." [0-9]+) ([eE] [-+]? [0-9]+)?      { return node("number", { digits: text() }); }
Superscript "an exponent"
  = [⁰¹²³⁴-⁹]+                                                    { return node("number", { digits: text().normalize("NFKC") }); }
Text "a name in quotes"
  = value:('"' @$[^"]* '"' / "'" @$[^']* "'" / "“" @$[^”]* "”")   { return node("text", { value }); }
Name "a name"
  = name:$([\p{L}_] [\p{L}\p{N}_]*) &{ return isOwn(name); }      { return node("name", { name }); }
  / name:$(Word|1.., "."| ['′]*) !{ return KEYWORDS.includes(name); } { return node("name", { name }); }
Word = [\p{L}_] [\p{L}\p{M}0-9₀-₉_]*

IF   = "if" End !{ return isOwn("if"); }
THEN = "then" End
ELSE = "else" End
FOR  = "for" End
End  = ![\p{L}\p{N}_]

_ "a space"      = [ \t\r\n\p{Zs}]*
Margin "a space" = [ \t\r\n\p{Zs};,]*
