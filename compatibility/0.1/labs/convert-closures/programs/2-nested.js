// The middle lambda never uses a, but must carry it for the innermost. A local is not free.
const digits = a => b => c => {
    const hundreds = a * 100;
    return hundreds + b * 10 + c;
};
digits(1)(2)(3);
