import { sanitize } from 'ferrule';

console.log(sanitize('<p onclick="x()">café<script>x()</script>'));
