public import package::shapes::ripple::ripple;
