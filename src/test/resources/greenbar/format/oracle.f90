! Answers FORMAT cases as gfortran's run-time library does. See GfortranAgreementTest.
! A case is three lines: mode, type and item count; the format; the data.
! Items are bit patterns in hexadecimal, and each record ends with a bar.
program oracle
  implicit none
  character :: mode, kind
  character(2000) :: form, data, line
  integer :: n, status, j, length
  integer(8) :: bits(20)
  integer :: i(20)
  real :: r(20)
  double precision :: d(20)
  logical :: l(20)

  do
    read (*, *, iostat=status) mode, kind, n
    if (status /= 0) exit
    read (*, '(A)') form
    read (*, '(A)') data
    open (10, status='scratch')
    if (mode == 'W') then
      call write_items
    else
      call read_items
    end if
    if (status /= 0) write (*, '(A)', advance='no') 'ERROR'
    write (*, '(A)') ''
    close (10)
  end do

contains

  subroutine write_items
    read (data, '(20(Z16,1X))') bits
    i = int(bits, 4)
    select case (kind)
    case ('I'); write (10, form, iostat=status) i(:n)
    case ('R'); write (10, form, iostat=status) transfer(i(:n), r(:n))
    case ('D'); write (10, form, iostat=status) transfer(bits(:n), d(:n))
    case ('L'); write (10, form, iostat=status) i(:n) /= 0
    end select
    if (status /= 0) return
    rewind 10
    do
      read (10, '(A)', advance='no', size=length, iostat=j) line
      if (is_iostat_end(j)) exit
      write (*, '(2A)', advance='no') line(:length), '|'
    end do
  end subroutine

  subroutine read_items
    do while (index(data, '|') > 0)
      j = index(data, '|')
      write (10, '(A)') data(:j - 1)
      data = data(j + 1:)
    end do
    rewind 10
    select case (kind)
    case ('I'); read (10, form, iostat=status) i(:n)
    case ('R'); read (10, form, iostat=status) r(:n); i = transfer(r, i)
    case ('D'); read (10, form, iostat=status) d(:n)
    case ('L'); read (10, form, iostat=status) l(:n); i = merge(1, 0, l)
    end select
    if (status /= 0) return
    bits = iand(int(i, 8), 4294967295_8)
    if (kind == 'D') bits = transfer(d, bits)
    write (*, '(*(Z16.16,:,1X))', advance='no') bits(:n)
  end subroutine
end program
