// The error is part of the behaviour.
1 && true;
