//! The traits that overload arithmetic and bit operators.

/// The `+` operator.
pub trait Add<Rhs = Self> {
    type Output;

    /// Computes `self + rhs`.
    fn add(self, rhs: Rhs) -> Self::Output;
}

/// The `+=` operator.
pub trait AddAssign<Rhs = Self> {
    /// Performs `*self += rhs`.
    fn add_assign(&mut self, rhs: Rhs);
}

/// The `-` operator.
pub trait Sub<Rhs = Self> {
    type Output;

    /// Computes `self - rhs`.
    fn sub(self, rhs: Rhs) -> Self::Output;
}

/// The `-=` operator.
pub trait SubAssign<Rhs = Self> {
    /// Performs `*self -= rhs`.
    fn sub_assign(&mut self, rhs: Rhs);
}

/// The `*` operator.
pub trait Mul<Rhs = Self> {
    type Output;

    /// Computes `self * rhs`.
    fn mul(self, rhs: Rhs) -> Self::Output;
}

/// The `*=` operator.
pub trait MulAssign<Rhs = Self> {
    /// Performs `*self *= rhs`.
    fn mul_assign(&mut self, rhs: Rhs);
}

/// The `/` operator.
pub trait Div<Rhs = Self> {
    type Output;

    /// Computes `self / rhs`.
    fn div(self, rhs: Rhs) -> Self::Output;
}

/// The `/=` operator.
pub trait DivAssign<Rhs = Self> {
    /// Performs `*self /= rhs`.
    fn div_assign(&mut self, rhs: Rhs);
}

/// The `%` operator.
pub trait Rem<Rhs = Self> {
    type Output;

    /// Computes `self % rhs`.
    fn rem(self, rhs: Rhs) -> Self::Output;
}

/// The `%=` operator.
pub trait RemAssign<Rhs = Self> {
    /// Performs `*self %= rhs`.
    fn rem_assign(&mut self, rhs: Rhs);
}

/// The `&` operator.
pub trait BitAnd<Rhs = Self> {
    type Output;

    /// Computes `self & rhs`.
    fn bitand(self, rhs: Rhs) -> Self::Output;
}

/// The `&=` operator.
pub trait BitAndAssign<Rhs = Self> {
    /// Performs `*self &= rhs`.
    fn bitand_assign(&mut self, rhs: Rhs);
}

/// The `|` operator.
pub trait BitOr<Rhs = Self> {
    type Output;

    /// Computes `self | rhs`.
    fn bitor(self, rhs: Rhs) -> Self::Output;
}

/// The `|=` operator.
pub trait BitOrAssign<Rhs = Self> {
    /// Performs `*self |= rhs`.
    fn bitor_assign(&mut self, rhs: Rhs);
}

/// The `^` operator.
pub trait BitXor<Rhs = Self> {
    type Output;

    /// Computes `self ^ rhs`.
    fn bitxor(self, rhs: Rhs) -> Self::Output;
}

/// The `^=` operator.
pub trait BitXorAssign<Rhs = Self> {
    /// Performs `*self ^= rhs`.
    fn bitxor_assign(&mut self, rhs: Rhs);
}

/// The `<<` operator.
pub trait Shl<Rhs = Self> {
    type Output;

    /// Computes `self << rhs`.
    fn shl(self, rhs: Rhs) -> Self::Output;
}

/// The `<<=` operator.
pub trait ShlAssign<Rhs = Self> {
    /// Performs `*self <<= rhs`.
    fn shl_assign(&mut self, rhs: Rhs);
}

/// The `>>` operator.
pub trait Shr<Rhs = Self> {
    type Output;

    /// Computes `self >> rhs`.
    fn shr(self, rhs: Rhs) -> Self::Output;
}

/// The `>>=` operator.
pub trait ShrAssign<Rhs = Self> {
    /// Performs `*self >>= rhs`.
    fn shr_assign(&mut self, rhs: Rhs);
}

/// The unary `-` operator.
pub trait Neg {
    type Output;

    /// Computes `-self`.
    fn neg(self) -> Self::Output;
}

/// The unary `!` operator.
pub trait Not {
    type Output;

    /// Computes `!self`.
    fn not(self) -> Self::Output;
}
