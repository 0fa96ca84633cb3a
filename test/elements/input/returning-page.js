import 'quadrille-ui/input';

// As a server would, each load gives another default.
document.forms[0].elements.untouched.setAttribute('value', ++parent.loads);
