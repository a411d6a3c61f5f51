import js from "@eslint/js";

const asText = "News is only ever text: use make() or textContent.";

export default [
  { ignores: ["**/target/", "data/"] },
  js.configs.recommended,
  {
    rules: {
      // tsc knows the browser's names.
      "no-undef": "off",
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-lines": ["error", 250],
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|srcdoc|DOMParser)$/]",
          message: asText,
        },
        { selector: "MemberExpression[object.name='document'][property.name=/^write/]", message: asText },
      ],
    },
  },
];
